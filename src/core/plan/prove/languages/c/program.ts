// The variables of a C or C++ file: their types, and what each use may do to them.
import type { Access, Type, Use, Variable } from "../../dialect.js";
import { type Node, type Tree, withoutParentheses } from "../../tree.js";
import { type Names, resolveNames } from "../braces/scopes.js";
import { arithmetic, isNumber, numberType, scalar, withoutConst } from "../braces/types.js";
import { Declarations, type Signature } from "./declarations.js";
import { CONST_METHODS, calledMethod, calledName, METHODS, READERS, WRITERS } from "./library.js";
import { Macros } from "./macros.js";

/** What the code around an expression does with it. "bind": it may keep a reference. */
type Treatment = "read" | "set" | "change" | "bind";

export const TEXT = scalar("const char", "*");
const SEQUENCE = /^(const )?(?:std::)?(?:vector<\s*(.*?)\s*>|(string))$/;
export const operatorOf = (node: Node): string =>
  node.children.find((child) => !node.parts.includes(child))?.type ?? "";
const isFirst = (node: Node): boolean => node.parent.parts[0] === node;

export class Program {
  readonly declarations: Declarations;
  readonly macros: Macros;
  readonly uses = new Map<Node, Use>();
  private readonly names: Names;
  /** Parameters whose uses are being looked at, so that recursion ends. */
  private readonly asking = new Set<Variable>();
  private readonly places = new Map<Variable, Node[]>();

  constructor(
    readonly tree: Tree,
    readonly isCpp: boolean,
  ) {
    const declarations = new Declarations(tree);
    this.declarations = declarations;
    this.macros = new Macros(tree.text);
    this.names = resolveNames(tree, {
      isFunction: ({ type }) => type === "function_definition",
      declaredBy: (node, isVariable) => declarations.declaredBy(node, isVariable),
      isName: ({ type, parent }) =>
        /^(?:type_)?identifier$/.test(type) && !/^qualified_|_specifier$(?<!capture_specifier)/.test(parent.type),
      classAround(node: Node): Node | "unknown" | undefined {
        const name = node.type === "function_definition" ? declarations.signaturesOf(node)[0]?.name : undefined;
        if (name?.type === "qualified_identifier")
          return declarations.records.get(name.text.replace(/\s*::[^:]*$/, "")) ?? "unknown";
        return node.type === "field_declaration_list" && node.parent.child("base_class_clause") ? "unknown" : undefined;
      },
    });
    for (const [node, variable] of this.names.variables)
      if (!this.places.get(variable)?.push(node)) this.places.set(variable, [node]);
    for (const [node, variable] of this.names.variables) {
      const { access, escapes } = this.classify(node, variable);
      const use = { node, variable, access };
      this.uses.set(node, use);
      variable.uses.push(use);
      variable.isWatched ||= escapes;
      variable.isVolatile ||= escapes && !this.names.declared.get(variable.uses[0].node)?.isConstant;
    }
  }

  /** The declarations that a call may reach; absent if the file has none, or a variable has the name. */
  calleesOf(call: Node): Signature[] | undefined {
    if (this.names.variables.has(call.parts[0])) return undefined;
    return this.declarations.functions.get(calledName(call) ?? calledMethod(call) ?? "");
  }

  isLibrary(call: Node, names: ReadonlySet<string>): boolean {
    return names.has(calledName(call) ?? "") && !this.calleesOf(call) && !this.names.variables.has(call.parts[0]);
  }

  /** Whether it calls a known method of a standard string, container or stream. */
  isLibraryMethod(call: Node): boolean {
    if (!METHODS.has(calledMethod(call) ?? "")) return false;
    const [owner] = call.parts[0].parts;
    const name = this.typeOf(owner)?.base ?? owner.text;
    return /^(?:const )?(?:std::)?(?:cin|cout|cerr|string|[io]?(?:f|string)?stream|(?:vector|deque|list|stack|queue|set|map)<.*>)$/.test(
      name,
    );
  }

  typeOf(node: Node): Type | undefined {
    const { type, parts, text } = node;
    const variable = this.names.variables.get(node);
    if (variable) return variable.type;
    switch (type) {
      case "identifier":
        return literalType(this.macros.literal(text) ?? "");
      case "qualified_identifier":
        return this.declarations.enumerators.get(text);
      case "number_literal":
      case "char_literal":
      case "string_literal":
        return literalType(text);
      case "true":
      case "false":
        return scalar(this.isCpp ? "bool" : "int");
      case "parenthesized_expression":
        return this.typeOf(parts[0]);
      case "subscript_expression":
        return this.elementOf(this.typeOf(parts[0]));
      case "pointer_expression":
        return operatorOf(node) === "*" ? this.elementOf(this.typeOf(parts[0])) : undefined;
      case "field_expression":
        return this.declarations.fieldOf(
          operatorOf(node) === "." ? this.typeOf(parts[0]) : this.elementOf(this.typeOf(parts[0])),
          node.last.text,
        );
      case "cast_expression":
        return isNumber(scalar(parts[0].text)) ? scalar(parts[0].text) : undefined;
      case "call_expression":
        return this.resultOf(node);
      case "unary_expression":
      case "binary_expression":
        return this.operationType(node);
      default:
        return undefined;
    }
  }

  /** How the code around it treats an expression that names a place. */
  treatmentOf(place: Node): Treatment {
    const { parent } = place;
    switch (parent.type) {
      case "parenthesized_expression":
      case "comma_expression":
      case "conditional_expression": {
        const outer = parent.type === "conditional_expression" && isFirst(place) ? "read" : this.treatmentOf(parent);
        return outer === "set" ? "change" : outer;
      }
      case "assignment_expression":
        return !isFirst(place) ? "read" : operatorOf(parent) === "=" ? "set" : "change";
      case "update_expression":
        return "change";
      case "pointer_expression":
        return operatorOf(parent) === "*" ? "read" : this.isKept(parent) ? "bind" : "change";
      case "binary_expression":
        return this.isCpp && operatorOf(parent) === ">>" && !isFirst(place) && !isNumber(this.typeOf(parent.parts[0]))
          ? "change"
          : "read";
      case "cast_expression":
        return parent.parts[0].text.includes("&") ? "bind" : "read";
      case "init_declarator":
        return parent.parts[0].type === "reference_declarator" ? "bind" : "read";
      case "initializer_list":
        return this.isCpp && this.declarations.mayHoldReferences ? "bind" : "read";
      case "argument_list":
        return this.argumentTreatment(place);
      case "parameter_declaration":
        return SEQUENCE.test(parent.ancestors().find(({ type }) => type === "declaration")?.parts[0].text ?? "")
          ? "read"
          : "bind";
      default:
        return /asm|lambda_capture/.test(parent.type) ? "bind" : "read";
    }
  }

  private classify(name: Node, variable: Variable): { access: Access; escapes: boolean } {
    const declared = this.names.declared.get(name);
    if (declared) {
      const hasValue =
        declared.declarator.type === "init_declarator" ||
        variable.declaration?.type !== "declaration" ||
        variable.type?.kind === "object" ||
        variable.declaration.child("=");
      return { access: hasValue ? "set" : "declare", escapes: false };
    }
    const scope = name.ancestors().find(({ type }) => type === "lambda_expression" || type === "function_definition");
    if (scope?.type === "lambda_expression" && (variable.declaration as Node).start < scope.start)
      return { access: "change", escapes: true };
    if (variable.type?.kind === "scalar") {
      const treatment = this.treatmentOf(name);
      return { access: treatment === "bind" ? "change" : treatment, escapes: treatment === "bind" };
    }
    const part = this.partAt(name);
    const treatment = this.treatmentOf(part);
    const type = this.typeOf(part);
    const escapes = treatment === "bind" || (this.mayBeAddress(part) && this.isKept(part));
    const isRead = treatment === "read" && (isNumber(type) || this.isLookedAt(part, type));
    return { access: variable.type?.kind === "array" || isRead ? "read" : "change", escapes };
  }

  /** The largest expression that is still a part of the same object: `shelf.books[2].title`. */
  private partAt(node: Node): Node {
    const { parent } = node;
    const isMethod = parent.type === "field_expression" && parent.parent.type === "call_expression" && isFirst(parent);
    if (isMethod && !CONST_METHODS.has(parent.last.text)) return parent.parent;
    const selects =
      parent.type === "parenthesized_expression" ||
      (/^(?:subscript|field)_expression$/.test(parent.type) && isFirst(node));
    return selects && !isMethod && this.typeOf(node)?.kind !== "scalar" ? this.partAt(parent) : node;
  }

  private mayBeAddress(part: Node): boolean {
    const type = this.typeOf(part);
    if (part.type === "call_expression") return /^(?:c_str|data|c?r?begin|c?r?end)$/.test(calledMethod(part) ?? "");
    return type === undefined || type.kind === "array";
  }

  /** Whether a standard string or vector is only printed, compared, measured or gone through by value. */
  private isLookedAt(part: Node, type: Type | undefined): boolean {
    const { parent } = part;
    if (!type || !SEQUENCE.test(type.base) || type.pointer || type.kind === "array") return false;
    if (parent.type === "for_range_loop")
      return !/&/.test(parent.text.slice(0, part.start - parent.start)) || /^for\s*\(\s*const/.test(parent.text);
    return parent.type === "field_expression" || (parent.type === "binary_expression" && /string$/.test(type.base));
  }

  /** Whether an address may be stored anywhere. */
  private isKept(address: Node): boolean {
    const { parent } = address;
    switch (parent.type) {
      case "parenthesized_expression":
      case "cast_expression":
      case "update_expression":
        return this.isKept(parent);
      case "binary_expression":
        return /^[-+]$/.test(operatorOf(parent)) && this.isKept(parent);
      case "pointer_expression":
      case "subscript_expression":
      case "field_expression": {
        const part = this.partAt(parent);
        return (
          operatorOf(parent) === "&" ||
          this.treatmentOf(part) === "bind" ||
          (this.mayBeAddress(part) && this.isKept(part))
        );
      }
      case "assignment_expression":
        return !isFirst(address);
      case "argument_list": {
        const call = parent.parent;
        if (this.isLibrary(call, READERS))
          return /^(?:min|max|make_pair|vector|static_cast)$/.test(calledName(call) ?? "");
        if (this.isLibrary(call, WRITERS))
          return /^(?:str|mem|fgets)/.test(calledName(call) ?? "") && this.isKept(call);
        return this.someParameter(address, (place) => this.isKept(place));
      }
      default:
        return !/_statement$(?<!return_statement)|^(?:condition_clause|sizeof_expression|unary_expression|for_range_loop)$/.test(
          parent.type,
        );
    }
  }

  private argumentTreatment(argument: Node): Treatment {
    const call = argument.parent.parent;
    if (call.type !== "call_expression") {
      const made = call.type === "init_declarator" ? call.parent.parts[0] : call.parts[0];
      const constructors = this.declarations.functions.get(made.text) ?? [];
      const isByValue = constructors.length > 0 && !constructors.some(({ call: { text } }) => text.includes("&"));
      return isByValue || SEQUENCE.test(made.text) || isNumber(scalar(made.text)) ? "read" : "bind";
    }
    const name = calledName(call) ?? "";
    if (this.macros.has(name)) return this.macros.isPure(name) ? "read" : "bind";
    const callees = this.calleesOf(call);
    if (!this.isCpp)
      return callees || !this.macros.hasOtherHeaders || READERS.has(name) || WRITERS.has(name) ? "read" : "bind";
    // `min` and `max` give back a reference to an argument.
    if (this.isLibrary(call, READERS))
      return /^m(?:in|ax)$/.test(name) && this.treatmentOf(call) === "bind" ? "bind" : "read";
    if (this.isLibraryMethod(call) || call.parts[0].type === "primitive_type") return "read";
    if (this.isLibrary(call, WRITERS)) return /^(?:swap|getline)$/.test(name) ? "change" : "read";
    const at = argument.parent.parts.indexOf(argument);
    if (callees?.every(({ parameters }) => !parameters[at] || !this.declarations.parameter(parameters[at]).isAlias))
      return "read";
    const binds = (place: Node): boolean => this.classify(place, this.names.variables.get(place) as Variable).escapes;
    return callees?.some(({ returnsAlias }) => returnsAlias) || this.someParameter(argument, binds) ? "bind" : "change";
  }

  /** Whether `test` may hold for a use of the parameter that takes `argument`. True if its function is not here. */
  private someParameter(argument: Node, test: (place: Node) => boolean): boolean {
    const call = argument.parent.parent;
    const definitions =
      (call.type === "call_expression" &&
        this.calleesOf(call)?.filter(({ node }) => node.type === "function_definition")) ||
      [];
    const [{ parameters = [] } = {}] = definitions;
    const parameter = parameters[argument.parent.parts.indexOf(argument)];
    const name = definitions.length === 1 && parameter && this.declarations.parameter(parameter).name;
    const variable = name ? this.names.variables.get(name) : undefined;
    if (!variable || this.asking.has(variable)) return true;
    this.asking.add(variable);
    const found = (this.places.get(variable) ?? []).some((place) => place !== name && test(place));
    this.asking.delete(variable);
    return found;
  }

  private elementOf(type: Type | undefined): Type | undefined {
    if (!type) return undefined;
    const { base, pointer, dimensions } = type;
    if (dimensions.length > 0) return this.declarations.named(base, pointer, dimensions.slice(1));
    if (pointer) return this.declarations.named(base, pointer.replace(/\*(?:const)?$/, ""));
    const [, constant = "", element, isString] = SEQUENCE.exec(base) ?? [];
    if (isString) return scalar("char");
    return element && !/[*&]|^bool$/.test(element) ? this.declarations.named(constant + element) : undefined;
  }

  private resultOf(call: Node): Type | undefined {
    const callees = calledName(call) ? this.calleesOf(call) : undefined;
    if (callees)
      return new Set(callees.map(({ result }) => JSON.stringify(result))).size === 1 && !callees[0].returnsAlias
        ? callees[0].result
        : undefined;
    const name = calledName(call) ?? "";
    const operands = call.last.parts.map((part) => this.typeOf(part));
    if (
      /^(?:sqrt|pow|fabs|sin|cos|tan|exp|log|floor|ceil)$/.test(name) &&
      operands.every((type) => isNumber(type) && !type?.base.endsWith("float"))
    )
      return scalar("double");
    return /^(?:rand|getchar|tolower|toupper|strcmp)$/.test(name) ? scalar("int") : undefined;
  }

  private operationType(node: Node): Type | undefined {
    const operands = node.parts.map((part) => this.typeOf(withoutParentheses(part)));
    if (/^(?:[-+*/%])$/.test(operatorOf(node))) return arithmetic(operands);
    if (!/^(?:[<>=!]=|[<>!]|&&|\|\||and|or|not)$/.test(operatorOf(node))) return undefined;
    const isBuiltIn = operands.every(
      (type) => type?.kind === "scalar" || SEQUENCE.test(withoutConst(type?.base ?? "")),
    );
    return !this.isCpp
      ? scalar("int")
      : isBuiltIn || (!/\boperator\s*(?:&&|\|\|)/.test(this.tree.text) && /&&|\|\|/.test(operatorOf(node)))
        ? scalar("bool")
        : undefined;
  }
}

function literalType(text: string): Type | undefined {
  if (text.startsWith('"')) return TEXT;
  return /^'(?:[ -[\]-~]|\\[nt0'"\\r])'$/.test(text) ? scalar("char") : numberType(text);
}
