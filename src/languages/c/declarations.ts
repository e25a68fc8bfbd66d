// What a C or C++ file declares: variables with their types, functions with their parameters, and types.
import { addTo } from "../../data/collections.js";
import { scalar } from "../braces/types.js";
import type { Declared, Type } from "../semantics.js";
import { type Node, setOf, type Tree } from "../tree.js";
import { hasSpecifier, lastName, qualifierOf, type Shape, shapeOf } from "./declarators.js";
import { bareName, SCALAR_WORDS } from "./library.js";

const PARAMETERS = setOf("parameter_declaration optional_parameter_declaration variadic_parameter_declaration");
const VARIABLES = setOf("declaration field_declaration for_range_loop");
/** The parameters of anything else, such as a prototype, are nobody's variables. */
const HAVE_PARAMETERS = setOf("function_definition catch_clause lambda_expression");
const INFERRED = setOf("placeholder_type_specifier decltype");

export interface Prototype {
  readonly name: Node;
  /** The `function_declarator`. */
  readonly call: Node;
  readonly parameters: readonly Node[];
  /** Absent for a constructor, or where it is not understood. */
  readonly result?: Type;
  readonly returnsAlias: boolean;
  readonly node: Node;
}

export class Declarations {
  /** Every function that the file declares or defines, by the last part of its name. */
  readonly functions = new Map<string, Prototype[]>();
  /** The body of each struct or class, by each of its names; absent where a name has two. */
  readonly records = new Map<string, Node | undefined>();
  /** The type of each constant, by its full name, of the enums outside any function or class. */
  readonly enumerators = new Map<string, Type>();
  /** Whether braces could bind a variable to a field, or to a constructor's parameter. */
  mayHoldReferences = false;
  private readonly scalars = new Set<string>();

  constructor(tree: Tree) {
    const ofType = (...types: string[]): Node[] => tree.where(({ name }) => types.includes(name));
    for (const node of ofType("enum_specifier")) this.addEnum(node);
    for (const node of ofType("type_definition")) this.addAlias(node);
    for (const node of ofType("field_declaration_list")) this.addRecord(node);
    for (const node of ofType("function_definition", "declaration", "field_declaration")) {
      for (const prototype of node.parent.is("block") ? [] : this.prototypesOf(node))
        addTo(this.functions, lastName(prototype.name).text, prototype);
    }
  }

  prototypesOf(node: Node): Prototype[] {
    return node.getAll("declarator").flatMap((declarator): Prototype[] => {
      const shape = shapeOf(declarator);
      const { name, call } = shape;
      if (!name || !call || !shape.isPlain) return [];
      const parameters = (call.get("parameters")?.parts ?? []).filter(({ text }) => text !== "void");
      const result = this.typeOf(node, { ...shape, call: undefined });
      return [{ name, call, parameters, result, returnsAlias: shape.isAlias, node }];
    });
  }

  /** The body of the class that qualifies a function's name. */
  classNamedBy(name: Node): Node | undefined {
    return this.records.get(qualifierOf(name).replace(/\s*::\s*$/, ""));
  }

  /** A parameter, a cast or a template's argument, named or not. */
  parameter(node: Node): Shape & { type?: Type } {
    const shape = shapeOf(node.get("declarator"));
    return { ...shape, type: this.typeOf(node, shape) };
  }

  declaredBy(node: Node, isVariable: (name: string) => boolean): Declared[] {
    const isParameter = PARAMETERS.has(node.type);
    if (!isParameter && !VARIABLES.has(node.type)) return [];
    const holder =
      isParameter && node.closest(({ type }) => type !== "parameter_list" && !type.endsWith("_declarator"));
    if (holder && !HAVE_PARAMETERS.has(holder.type)) return [];
    const isLasting = hasSpecifier(node, "static", "extern", "thread_local", "_Thread_local");
    return node.getAll("declarator").flatMap((declarator): Declared[] => {
      let shape = shapeOf(declarator);
      const misread = shape.isPlain ? shape.call : undefined;
      if (misread) {
        // `vector<int> marks(count);` reads as a function whose parameter has the type `count`.
        const isObject = misread.all().some(({ type, text }) => type === "type_identifier" && isVariable(text));
        if (!isObject && !node.parent.is("block")) return [];
        shape = { ...shape, call: undefined, isPlain: isObject };
      }
      const type = this.typeOf(node, shape);
      const facts = {
        declarator,
        type,
        value: declarator.get("value") ?? node.get("value"),
        isAlias: shape.isAlias,
        isLasting,
        isParameter: holder ? holder.type !== "catch_clause" : false,
        isConstant: type?.kind === "scalar" && (type.pointer ? type.pointer.endsWith("const") : type.isConst),
      };
      const names = shape.name?.type === "structured_binding_declarator" ? shape.name.parts : [shape.name ?? []].flat();
      return names.map((name) => ({ name, ...facts }));
    });
  }

  fieldsOf(record: Node | undefined): Declared[] {
    return record?.parts.flatMap((member) => this.declaredBy(member, () => false)) ?? [];
  }

  recordOf(type: Type | undefined): Node | undefined {
    return type && this.records.get(type.name.replace(/^(?:struct|class) /, ""));
  }

  /** `type`, of the kind that its parts make it. */
  sorted(type: Type): Type {
    const words = type.name.split(" ");
    const isScalar =
      type.pointer !== "" ||
      words[0] === "enum" ||
      words.every((word) => SCALAR_WORDS.test(word)) ||
      this.scalars.has(type.name);
    return { ...type, kind: type.dimensions.length > 0 ? "array" : isScalar ? "scalar" : "object" };
  }

  /** Absent where it is inferred, is defined on the spot, or has a qualifier that a copy must not lose. */
  private typeOf(declaration: Node, { pointer, dimensions, isPlain, call }: Shape): Type | undefined {
    const node = declaration.get("type");
    if (!node || !isPlain || call || INFERRED.has(node.type) || node.get("body")) return undefined;
    if (
      hasSpecifier(declaration, "auto", "volatile", "register", "_Atomic") ||
      declaration.child("attribute_specifier")
    )
      return undefined;
    const base = node.text.replace(/\s+/g, " ");
    const name = bareName(node);
    const list = name ? lastName(node).get("arguments")?.parts : undefined;
    const type = this.sorted({
      ...scalar(name || base),
      base,
      arguments: list?.map((part) => (part.get("type") && this.parameter(part).type) || scalar(part.text)) ?? [],
      isConst: hasSpecifier(declaration, "const", "constexpr"),
      pointer,
      dimensions,
    });
    // An array as a parameter is a pointer.
    return PARAMETERS.has(declaration.type) && type.kind === "array" ? { ...type, kind: "scalar" } : type;
  }

  private addRecord(body: Node): void {
    const { parent } = body;
    const aliases = parent.parent.type === "type_definition" ? parent.parent.getAll("declarator") : [];
    const names = [...parent.getAll("name"), ...aliases].filter(({ isLeaf }) => isLeaf).map(({ text }) => text);
    const takesReference = (member: Node): boolean =>
      !member.get("type") &&
      this.prototypesOf(member).some(({ parameters }) => parameters.some((one) => this.parameter(one).isAlias));
    this.mayHoldReferences ||= this.fieldsOf(body).some(({ isAlias }) => isAlias) || body.parts.some(takesReference);
    for (const name of new Set(names))
      this.records.set(name, this.records.has(name) || parent.type === "union_specifier" ? undefined : body);
  }

  private addEnum(node: Node): void {
    const name = node.get("name")?.text;
    if (!name) return;
    this.scalars.add(name);
    for (const { parts } of node.parent === node.tree.root ? (node.get("body")?.parts ?? []) : [])
      this.enumerators.set(`${name}::${parts[0].text}`, scalar(name));
  }

  private addAlias(node: Node): void {
    const { name, pointer, dimensions, type } = this.parameter(node);
    const isScalar = pointer !== "" || node.get("type")?.type === "enum_specifier" || type?.kind === "scalar";
    if (name && isScalar && dimensions.length === 0) this.scalars.add(name.text);
  }
}
