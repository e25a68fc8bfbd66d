// The types of Java's declarations and expressions. Each is a scalar: a number, or a reference that can be passed
// without copying its object.
import { ARITHMETIC, TESTS } from "../braces/control.js";
import { arithmetic, isJust, numberType, scalar, unqualified } from "../braces/types.js";
import type { Names, Type } from "../semantics.js";
import { type Node, operatorOf, setOf } from "../tree.js";

export const STRING = scalar("String");
const GIVE_DOUBLE = setOf("sqrt pow sin cos tan log exp floor ceil random");

export const hasModifier = (node: Node, word: string): boolean => node.child("modifiers")?.child(word) !== undefined;

export const spelled = ({ base, dimensions }: Type): string => base + dimensions.join("");

function withDimensions(type: Type, holder: Node): Type {
  const brackets = holder.child("dimensions")?.children.filter((child) => child.type === "[") ?? [];
  return { ...type, dimensions: [...type.dimensions, ...brackets.map(() => "[]")] };
}

function typeNamed(node: Node): Type {
  if (node.type === "array_type") return withDimensions(typeNamed(node.parts[0]), node);
  if (node.type !== "generic_type") return scalar(node.text);
  return { ...scalar(node.parts[0].text), base: node.text, arguments: node.last.parts.map(typeNamed) };
}

/** The type that a declaration or a method's header names, with the brackets in `declarator`. */
export function declaredType(declaration: Node, declarator: Node = declaration): Type | undefined {
  const caught = declaration.child("catch_type")?.parts;
  const node = caught?.length === 1 ? caught[0] : declaration.get("type");
  return node && node.text !== "var" ? withDimensions(typeNamed(node), declarator) : undefined;
}

export function javaType(names: Names, node: Node): Type | undefined {
  const { type, parts } = node;
  const typeOf = (part: Node): Type | undefined => javaType(names, part);
  switch (type) {
    case "identifier": {
      const own = names.use(node)?.binding.type;
      return own && unqualified(own);
    }
    case "decimal_integer_literal":
    case "decimal_floating_point_literal":
    case "hex_integer_literal":
      return numberType(node.text);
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
      return declaredType(node);
    case "array_access": {
      const array = typeOf(parts[0]);
      return array?.dimensions.length ? { ...array, dimensions: array.dimensions.slice(1) } : undefined;
    }
    case "field_access":
      return node.last.text === "length" && typeOf(parts[0])?.dimensions.length ? scalar("int") : undefined;
    case "method_invocation":
      return node.get("object")?.text === "Math" && GIVE_DOUBLE.has(parts[1].text) ? scalar("double") : undefined;
    case "unary_expression":
    case "binary_expression": {
      const operator = operatorOf(node);
      if (TESTS.has(operator)) return scalar("boolean");
      const operands = parts.map(typeOf);
      if (operator === "+" && operands.some((one) => isJust(one, STRING.name))) return STRING;
      return ARITHMETIC.has(operator) ? arithmetic(operands) : undefined;
    }
    default:
      return undefined;
  }
}
