// The variables of a Java file: their types, and what each use does to them. Every Java variable is a scalar: a number,
// or a reference that can be passed without copying its object.
import type { Access, Type, Use } from "../../dialect.js";
import { holds, type Node, type Tree } from "../../tree.js";
import { type Declared, resolveNames } from "../braces/scopes.js";
import { arithmetic, numberType, scalar, withoutConst } from "../braces/types.js";

export const STRING = scalar("String");
export const isMethod = ({ type }: Node): boolean =>
  type === "method_declaration" || type === "constructor_declaration";
export const hasModifier = (node: Node, word: string): boolean => node.child("modifiers")?.child(word) !== undefined;

const TYPE = /_type$|type_identifier$/;
const DECLARES =
  /^(?:local_variable_declaration|field_declaration|(?:catch_)?formal_parameter|spread_parameter|enhanced_for_statement|resource)$/;

/** The type that a declaration or a method's header names, with the brackets after `name`. */
export function declaredType(declaration: Node, name: Node = declaration): Type | undefined {
  const text = declaration.parts.find(({ type }) => TYPE.test(type))?.text;
  if (!text || text === "var" || text.includes("|") || declaration.type === "spread_parameter") return undefined;
  return scalar(text.replace(/\s+(?=[[\]])/g, "") + (name.child("dimensions")?.text.replace(/\s/g, "") ?? ""));
}

function declaredBy(node: Node): Declared[] {
  if (node.type === "lambda_expression") {
    const [list] = node.parts;
    const names = list.type === "identifier" ? [list] : list.type === "inferred_parameters" ? list.parts : [];
    return names.map((name) => ({ name, declarator: name }));
  }
  if (!DECLARES.test(node.type) || (node.type === "resource" && !node.child("="))) return [];
  const declarators = node.parts.filter(({ type }) => type === "variable_declarator");
  const isConstant = hasModifier(node, "final");
  return (declarators.length > 0 ? declarators : [node]).map((holder) => {
    const name = holder.child("identifier") ?? holder.parts[0];
    const type = declaredType(node, holder);
    return {
      name,
      declarator: holder === node ? name : holder,
      isConstant,
      type: type && isConstant ? scalar(`final ${type.base}`) : type,
    };
  });
}

function isName(node: Node): boolean {
  const { type, parent } = node;
  if (type !== "identifier" || /_declaration$|annotation|^scoped_/.test(parent.type)) return false;
  if (parent.type === "method_invocation") return parent.parts.at(-2) !== node;
  return !/^(?:field_access|method_reference)$/.test(parent.type) || parent.parts[0] === node;
}

export function accessOf(place: Node): Access {
  const { parent } = place;
  if (parent.type === "parenthesized_expression") return accessOf(parent);
  if (parent.type === "update_expression") return "change";
  if (parent.type !== "assignment_expression" || parent.parts[0] !== place) return "read";
  return parent.child("=") ? "set" : "change";
}

export function javaUses(tree: Tree): Map<Node, Use> {
  const { variables, declared } = resolveNames(tree, {
    isFunction: isMethod,
    declaredBy,
    isName,
  });
  const uses = new Map<Node, Use>();
  for (const [node, variable] of variables) {
    const isBare = variable.declaration?.type === "local_variable_declaration" && !variable.declarator?.child("=");
    const use: Use = { node, variable, access: declared.has(node) ? (isBare ? "declare" : "set") : accessOf(node) };
    uses.set(node, use);
    variable.uses.push(use);
    const closure = node.ancestors().find(({ type }) => type === "lambda_expression" || type === "class_body");
    variable.isWatched ||= closure !== undefined && !holds(closure, variable.declarator as Node);
  }
  return uses;
}

export function javaType(uses: ReadonlyMap<Node, Use>, node: Node): Type | undefined {
  const { type, parts, text } = node;
  const typeOf = (part: Node): Type | undefined => javaType(uses, part);
  const own = uses.get(node)?.variable.type;
  if (own) return scalar(withoutConst(own.base));
  if (/^(?:decimal|hex)_\w+_literal$/.test(type)) return numberType(text);
  switch (type) {
    case "string_literal":
      return STRING;
    case "character_literal":
      return scalar("char");
    case "true":
    case "false":
      return scalar("boolean");
    case "parenthesized_expression":
      return typeOf(parts[0]);
    case "cast_expression":
      return scalar(parts[0].text);
    case "array_access": {
      const base = typeOf(parts[0])?.base;
      return base?.endsWith("[]") ? scalar(base.slice(0, -2)) : undefined;
    }
    case "field_access":
      return node.last.text === "length" && typeOf(parts[0])?.base.endsWith("[]") ? scalar("int") : undefined;
    case "method_invocation":
      return /^Math\.(?:sqrt|pow|sin|cos|tan|log|exp|floor|ceil|random)\(/.test(text) && parts[0].text === "Math"
        ? scalar("double")
        : undefined;
    case "unary_expression":
    case "binary_expression": {
      const operator = node.children[type === "unary_expression" ? 0 : 1].type;
      if (/^(?:[<>=!]=|[<>!]|&&|\|\|)$/.test(operator)) return scalar("boolean");
      const operands = parts.map(typeOf);
      if (operator === "+" && operands.some((one) => one?.base === STRING.base)) return STRING;
      return /^[-+*/%]$/.test(operator) ? arithmetic(operands) : undefined;
    }
    default:
      return undefined;
  }
}
