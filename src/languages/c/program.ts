// The types of a C or C++ file's expressions, and what its calls may reach.
import { allSame } from "../../data/collections.js";
import { ARITHMETIC, CONNECTIVES, TESTS } from "../braces/control.js";
import { arithmetic, isJust, isNumber, numberType, scalar } from "../braces/types.js";
import type { Names, Type } from "../semantics.js";
import type { Directive } from "../syntax.js";
import { type Node, operatorOf, type Tree } from "../tree.js";
import type { Declarations, Prototype } from "./declarations.js";
import { bareName, CLASSES, CONTAINERS, calledMethod, calledName, GIVE_DOUBLE, GIVE_INT, METHODS } from "./library.js";
import { Macros } from "./macros.js";

export const TEXT: Type = { ...scalar("char"), isConst: true, pointer: "*" };

export const isSequence = (type: Type | undefined): boolean => isJust(type, "string", "vector");

function literalType(text: string): Type | undefined {
  if (text.startsWith('"')) return TEXT;
  return /^'(?:[ -[\]-~]|\\[nt0'"\\r])'$/.test(text) ? scalar("char") : numberType(text);
}

export class Program {
  readonly macros: Macros;
  /** Every name in its code and its macros. */
  readonly mentions: ReadonlySet<string>;
  /** The operators that it overloads, each as the `operator+` of a declaration. */
  readonly operators: readonly Node[];

  constructor(
    readonly tree: Tree,
    readonly directives: readonly Directive[],
    readonly declarations: Declarations,
    readonly names: Names,
    readonly isCpp: boolean,
  ) {
    this.macros = new Macros(directives);
    this.mentions = new Set([...tree.names(), ...this.macros.mentions]);
    this.operators = tree.where(({ name }) => name === "operator_name" || name === "operator_cast");
  }

  /** The declarations that a call may reach; absent if the file has none, or a variable has the name. */
  calleesOf(call: Node): Prototype[] | undefined {
    return this.names.use(call.parts[0])
      ? undefined
      : this.declarations.functions.get(calledName(call) || calledMethod(call));
  }

  /** The same for whatever takes an argument, a constructor too. */
  takersOf({ parent: list }: Node): readonly Prototype[] {
    if (list.type !== "argument_list") return [];
    return (
      (list.parent.is("call")
        ? this.calleesOf(list.parent)
        : this.declarations.functions.get(this.madeBy(list)?.text ?? "")) ?? []
    );
  }

  /** The type that a constructor's arguments make, as the code names it. */
  madeBy({ parent }: Node): Node | undefined {
    return (parent.type === "init_declarator" ? parent.parent : parent).get("type");
  }

  isLibrary(call: Node, ...sets: ReadonlySet<string>[]): boolean {
    return (
      call.is("call") &&
      sets.some((set) => set.has(calledName(call))) &&
      !this.calleesOf(call) &&
      !this.names.use(call.parts[0])
    );
  }

  /** Whether it calls a known method of a standard string, container or stream. */
  isLibraryMethod(call: Node): boolean {
    const [owner] = call.parts[0].parts;
    return METHODS.has(calledMethod(call)) && CLASSES.has(this.typeOf(owner)?.name ?? bareName(owner));
  }

  /** A macro pastes its argument among its own operators. */
  isInMacro(place: Node): boolean {
    return place.closest((node) => node.is("call") && this.macros.has(node.parts[0].text)) !== undefined;
  }

  isPlain(type: Type | undefined, within: readonly Node[] = []): boolean {
    if (!type) return false;
    const { declarations } = this;
    if (!this.isCpp || declarations.sorted({ ...type, dimensions: [] }).kind === "scalar") return true;
    if (CONTAINERS.has(type.name)) return type.arguments.every((element) => this.isPlain(element, within));
    const record = declarations.recordOf(type);
    if (!record || within.includes(record) || record.parent.child("base_class_clause")) return false;
    const hasCode = record.all().some((node) => node.type === "(" || node.type === "reference_declarator");
    return !hasCode && declarations.fieldsOf(record).every((field) => this.isPlain(field.type, [...within, record]));
  }

  typeOf(node: Node): Type | undefined {
    const { type, parts } = node;
    const use = this.names.use(node);
    if (use) return use.binding.type;
    switch (type) {
      case "identifier":
        return literalType(this.macros.literal(node.text) ?? "");
      case "qualified_identifier":
        return this.declarations.enumerators.get(node.text);
      case "number_literal":
      case "char_literal":
      case "string_literal":
        return literalType(node.text);
      case "true":
      case "false":
        return scalar(this.isCpp ? "bool" : "int");
      case "parenthesized_expression":
        return this.typeOf(parts[0]);
      case "subscript_expression":
        return this.elementOf(parts[0]);
      case "pointer_expression":
        return operatorOf(node) === "*" ? this.elementOf(parts[0]) : undefined;
      case "field_expression": {
        const record = this.declarations.recordOf(
          operatorOf(node) === "." ? this.typeOf(parts[0]) : this.elementOf(parts[0]),
        );
        const field = this.declarations.fieldsOf(record).find(({ name }) => name.text === node.last.text);
        return field?.isAlias || field?.declarator?.parent.child("bitfield_clause") ? undefined : field?.type;
      }
      case "cast_expression": {
        const cast = this.declarations.parameter(parts[0]);
        return isNumber(cast.type) && !cast.isAlias ? cast.type : undefined;
      }
      case "call_expression":
        return this.resultOf(node);
      case "unary_expression":
      case "binary_expression":
        return this.operationType(node);
      default:
        return undefined;
    }
  }

  private elementOf(node: Node): Type | undefined {
    const type = this.typeOf(node);
    if (!type) return undefined;
    const {
      pointer,
      dimensions,
      isConst,
      name,
      arguments: [element, allocator],
    } = type;
    if (dimensions.length > 0) return this.declarations.sorted({ ...type, dimensions: dimensions.slice(1) });
    if (pointer) return this.declarations.sorted({ ...type, pointer: pointer.slice(0, pointer.lastIndexOf("*")) });
    if (name === "string") return scalar("char");
    // A vector of `bool` gives proxies.
    const isElement = name === "vector" && element && !allocator && !element.pointer && element.name !== "bool";
    return isElement ? { ...element, isConst } : undefined;
  }

  private resultOf(call: Node): Type | undefined {
    const name = calledName(call);
    const callees = name ? this.calleesOf(call) : undefined;
    if (callees)
      return allSame(callees.map(({ result }) => JSON.stringify(result))) && !callees[0].returnsAlias
        ? callees[0].result
        : undefined;
    const operands = call.last.parts.map((part) => this.typeOf(part));
    if (GIVE_DOUBLE.has(name) && operands.every((type) => isNumber(type) && !isJust(type, "float")))
      return scalar("double");
    return GIVE_INT.has(name) ? scalar("int") : undefined;
  }

  private operationType(node: Node): Type | undefined {
    const operator = operatorOf(node);
    const operands = node.parts.map((part) => this.typeOf(part));
    if (!TESTS.has(operator)) return ARITHMETIC.has(operator) ? arithmetic(operands) : undefined;
    if (!this.isCpp) return scalar("int");
    const isBuiltIn =
      operands.every((type) => type?.kind === "scalar" || isSequence(type)) ||
      (CONNECTIVES.has(operator) && !this.operators.some(({ children }) => CONNECTIVES.has(children[1].type)));
    return isBuiltIn ? scalar("bool") : undefined;
  }
}
