// Reads C's and C++'s declarations: variables with their types, and functions with their parameters.
import type { Type } from "../../dialect.js";
import type { Node, Tree } from "../../tree.js";
import type { Declared } from "../braces/scopes.js";

const SPECIFIER =
  /_specifier$|^(?:type_qualifier|primitive_type|type_identifier|template_type|decltype|dependent_type|attribute_declaration)$/;
const SCALAR_NAME =
  /^(?:const )?(?:std::)?(?:(?:signed|unsigned|short|long|int|char|float|double|bool|_Bool|s?size_t|ptrdiff_t|time_t|u?int\d+_t|enum \w+) ?)+$/;

/** The parts of a declaration that give its type, and those that come after. */
function split(declaration: Node): [Node[], Node[]] {
  const { parts } = declaration;
  const isType = ({ type }: Node): boolean =>
    (SPECIFIER.test(type) && !/storage|function_spec/.test(type) && type !== "type_qualifier") ||
    type === "qualified_identifier";
  const at = parts.findIndex(isType);
  let end = at + 1;
  while (at >= 0 && end < parts.length && /^(?:type_qualifier|storage_class_specifier)$/.test(parts[end].type)) end++;
  return [parts.slice(0, end), parts.slice(end)];
}

/** Absent where it is inferred, or is defined on the spot. */
function baseOf(specifiers: readonly Node[]): string | undefined {
  const isOpaque = (node: Node): boolean =>
    /\{|\b(?:auto|decltype|volatile|register|_Atomic|__attribute__)\b/.test(node.text);
  const named = specifiers.filter(({ type }) => !/^(?:storage_class_specifier|type_qualifier)$/.test(type));
  if (specifiers.some(isOpaque) || named.length !== 1) return undefined;
  return (
    (specifiers.some(({ text }) => /^const(?:expr)?$/.test(text)) ? "const " : "") + named[0].text.replace(/\s+/g, " ")
  );
}

interface Shape {
  readonly name: Node | undefined;
  readonly pointer: string;
  readonly dimensions: string[];
  readonly isAlias: boolean;
  /** The `function_declarator`, if it declares a function. */
  readonly call?: Node;
  readonly isPlain: boolean;
}

function shapeOf(declarator: Node | undefined): Shape {
  const shape = {
    name: undefined as Node | undefined,
    pointer: "",
    dimensions: [] as string[],
    isAlias: false,
    call: undefined as Node | undefined,
    isPlain: true,
  };
  for (let node = declarator; node; ) {
    const { type, parts, text }: Node = node;
    if (!type.endsWith("_declarator") || type === "structured_binding_declarator") return { ...shape, name: node };
    let inner: Node | undefined = parts[0];
    if (type.endsWith("pointer_declarator")) {
      shape.pointer += node.child("type_qualifier") ? "*const" : "*";
      shape.isPlain &&= parts.every((part) => part.type !== "type_qualifier" || part.text === "const");
      inner = parts.find((part) => part.type !== "type_qualifier");
    } else if (type.endsWith("reference_declarator")) {
      shape.isAlias = true;
      shape.isPlain &&= !text.startsWith("&&");
    } else if (type === "array_declarator") shape.dimensions.unshift(text.slice(parts[0].end - node.start).trim());
    else if (type === "function_declarator") shape.call ??= node;
    else if (type !== "init_declarator") shape.isPlain = false;
    node = inner;
  }
  return shape;
}

export interface Signature {
  readonly name: Node;
  /** The `function_declarator`. */
  readonly call: Node;
  readonly parameters: readonly Node[];
  /** Absent for a constructor, or where it is not understood. */
  readonly result?: Type;
  readonly returnsAlias: boolean;
  readonly hasType: boolean;
  readonly node: Node;
}

export class Declarations {
  /** Every function that the file declares or defines, by the last part of its name. */
  readonly functions = new Map<string, Signature[]>();
  /** The body of each struct or class, by each of its names; absent where a name has two. */
  readonly records = new Map<string, Node | undefined>();
  /** The type of each constant, by its full name, of the enums outside any function or class. */
  readonly enumerators = new Map<string, Type>();
  /** Whether braces could bind a variable to a field, or to a constructor's parameter. */
  mayHoldReferences = false;
  private readonly scalars = new Set<string>();

  constructor({ root }: Tree) {
    for (const node of root.all()) {
      if (node.type === "field_declaration_list") this.addRecord(node);
      else if (node.type === "enum_specifier") this.addEnum(node);
      else if (node.type === "type_definition") this.addAlias(node);
      else if (
        /^(?:function_definition|declaration|field_declaration)$/.test(node.type) &&
        node.parent.type !== "compound_statement"
      ) {
        for (const signature of this.signaturesOf(node)) {
          const key = signature.name.text.replace(/^.*::/s, "");
          this.functions.set(key, [...(this.functions.get(key) ?? []), signature]);
        }
      }
    }
  }

  signaturesOf(node: Node): Signature[] {
    const [specifiers, rest] = split(node);
    return rest.flatMap((declarator): Signature[] => {
      const shape = shapeOf(declarator);
      const { name, call } = shape;
      if (!name || !call || !shape.isPlain) return [];
      const parameters = (call.child("parameter_list")?.parts ?? []).filter(({ text }) => text !== "void");
      const result = this.typeOf(specifiers, { ...shape, call: undefined });
      return [{ name, call, parameters, result, returnsAlias: shape.isAlias, hasType: specifiers.length > 0, node }];
    });
  }

  /** A parameter's type, named or not, and whether it is a reference. */
  parameter(node: Node): { type?: Type; isAlias: boolean; name?: Node } {
    const [specifiers, [declarator]] = split(node);
    const shape = shapeOf(
      declarator?.type.endsWith("declarator") || declarator?.type === "identifier" ? declarator : undefined,
    );
    return { type: this.typeOf(specifiers, shape, true), isAlias: shape.isAlias, name: shape.name };
  }

  declaredBy(node: Node, isVariable: (name: string) => boolean): Declared[] {
    const isParameter = node.type.endsWith("parameter_declaration");
    if (!isParameter && !/^(?:declaration|field_declaration|for_range_loop)$/.test(node.type)) return [];
    // A prototype's parameters are nobody's variables.
    if (
      isParameter &&
      !/^(?:function_definition|catch_clause|lambda_expression)$/.test(
        node.ancestors().find(({ type }) => !/_declarator$|^parameter_list$/.test(type))?.type ?? "",
      )
    )
      return [];
    const [specifiers, rest] = split(node);
    const declarators = rest.filter(
      (part) =>
        /identifier$|_declarator$/.test(part.type) && node.children[node.children.indexOf(part) - 1]?.type !== "=",
    );
    const isLasting = specifiers.some(({ text }) => /^(?:static|extern|thread_local|_Thread_local)$/.test(text));
    return (isParameter || node.type === "for_range_loop" ? declarators.slice(0, 1) : declarators).flatMap(
      (declarator): Declared[] => {
        let shape = shapeOf(declarator);
        if (shape.call && shape.isPlain) {
          // `vector<int> marks(count);` reads as a function whose parameter has the type `count`.
          const isObject = shape.call.all().some(({ type, text }) => type === "type_identifier" && isVariable(text));
          if (!isObject && node.parent.type !== "compound_statement") return [];
          shape = { ...shape, call: undefined, isPlain: isObject };
        }
        const type = this.typeOf(specifiers, shape, isParameter);
        const isConstant =
          type?.kind === "scalar" && (type.pointer ? type.pointer.endsWith("const") : type.base.startsWith("const "));
        const names =
          shape.name?.type === "structured_binding_declarator" ? shape.name.parts : shape.name ? [shape.name] : [];
        return names.map((name) => ({ name, declarator, type, isAlias: shape.isAlias, isLasting, isConstant }));
      },
    );
  }

  /** The type of a field of an object of type `type`. */
  fieldOf(type: Type | undefined, field: string): Type | undefined {
    const members = this.recordOf(type)?.parts.flatMap((member) => this.declaredBy(member, () => false));
    const found = members?.find(({ name }) => name.text === field);
    return found?.isAlias || found?.declarator.parent.child("bitfield_clause") ? undefined : found?.type;
  }

  recordOf(type: Type | undefined): Node | undefined {
    return type && this.records.get(type.base.replace(/^(?:const )?(?:struct |class )?/, ""));
  }

  /** The type named `base`. */
  named(base: string, pointer = "", dimensions: readonly string[] = []): Type {
    const isScalar = pointer !== "" || SCALAR_NAME.test(base) || this.scalars.has(base.replace(/^const /, ""));
    return { base, pointer, dimensions, kind: dimensions.length > 0 ? "array" : isScalar ? "scalar" : "object" };
  }

  private typeOf(specifiers: readonly Node[], shape: Shape, isParameter = false): Type | undefined {
    const base = baseOf(specifiers);
    if (!base || !shape.isPlain || shape.call) return undefined;
    const type = this.named(base, shape.pointer, shape.dimensions);
    // An array as a parameter is a pointer.
    return isParameter && type.kind === "array" ? { ...type, kind: "scalar" } : type;
  }

  private addRecord(body: Node): void {
    const { parent } = body;
    const aliases =
      parent.parent.type === "type_definition"
        ? parent.parent.parts.filter(({ type }) => type === "type_identifier")
        : [];
    const own = parent.child("type_identifier");
    const binds = (member: Node): boolean =>
      /^[^(]*&[^(]*$/.test(member.text) ||
      (own !== undefined && new RegExp(`^(?:explicit )?${own.text}\\s*\\([^)]*&`).test(member.text));
    this.mayHoldReferences ||= body.parts.some(binds);
    for (const name of new Set([...(own ? [own] : []), ...aliases].map(({ text }) => text)))
      this.records.set(name, this.records.has(name) || parent.type === "union_specifier" ? undefined : body);
  }

  private addEnum(node: Node): void {
    const name = node.child("type_identifier")?.text;
    if (!name) return;
    this.scalars.add(name);
    if (node.parent.type !== "translation_unit") return;
    for (const { parts } of node.child("enumerator_list")?.parts ?? [])
      this.enumerators.set(`${name}::${parts[0].text}`, this.named(name));
  }

  private addAlias(node: Node): void {
    const [first] = node.parts;
    const { name, pointer, dimensions } = shapeOf(node.last);
    const isScalar = pointer !== "" || SCALAR_NAME.test(first.text) || first.type === "enum_specifier";
    if (name && isScalar && dimensions.length === 0) this.scalars.add(name.text);
  }
}
