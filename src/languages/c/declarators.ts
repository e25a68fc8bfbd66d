// Reads the parts of a C or C++ declaration.
import { type Node, operatorOf } from "../tree.js";

/** What a declarator makes of its declaration's type. */
export interface Shape {
  name?: Node;
  pointer: string;
  dimensions: string[];
  isAlias: boolean;
  /** The `function_declarator`, if it declares a function. */
  call?: Node;
  /** Whether the other fields say all. */
  isPlain: boolean;
}

export function shapeOf(declarator: Node | undefined): Shape {
  const shape: Shape = { pointer: "", dimensions: [], isAlias: false, isPlain: true };
  for (let node = declarator; node; ) {
    const { type, parts }: Node = node;
    if (!type.endsWith("_declarator") || type === "structured_binding_declarator") return { ...shape, name: node };
    let inner: Node | undefined = parts[0];
    if (type === "pointer_declarator" || type === "abstract_pointer_declarator") {
      shape.pointer += node.child("type_qualifier") ? "*const" : "*";
      shape.isPlain &&= parts.every((part) => part.type !== "type_qualifier" || part.text === "const");
      inner = node.get("declarator");
    } else if (type === "reference_declarator" || type === "abstract_reference_declarator") {
      shape.isAlias = true;
      shape.isPlain &&= operatorOf(node) === "&";
    } else if (type === "array_declarator") shape.dimensions.unshift(node.text.slice(parts[0].end - node.start).trim());
    else if (type === "function_declarator") shape.call ??= node;
    else if (type !== "init_declarator") shape.isPlain = false;
    node = inner;
  }
  return shape;
}

/** Whether the declaration has one of `words`, such as `static` or `const`, beside its type. */
export const hasSpecifier = ({ children }: Node, ...words: string[]): boolean =>
  children.some((child) => child.field === undefined && !child.is("block") && words.includes(child.text));

/** The last part of `Shelf::count`. */
export const lastName = (name: Node): Node => (name.type === "qualified_identifier" ? lastName(name.last) : name);

/** The rest of it, with its `::`. */
export const qualifierOf = (name: Node): string => name.text.slice(0, lastName(name).start - name.start);
