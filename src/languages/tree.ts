// A parse is one flat tree. The digest reads its arrays; the outline and the model view it as nodes, made on demand.
import type { Grammar } from "../../grammars/grammar.js";
import type { Trait } from "../../grammars/traits.js";
import type { TextRange } from "../data/source.js";

/** The visible nodes of a tree in pre-order. Node 0 is the root. It is good until the next parse. */
export interface FlatTree {
  readonly size: number;
  readonly symbol: Uint16Array;
  /** What the node is to its parent, as an index of `fieldNames`. */
  readonly field: Uint8Array;
  /** In UTF-16 code units. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly parent: Int32Array;
  /** The first node that is not part of this node's subtree. */
  readonly after: Int32Array;
  /** 1 where the subtree holds a syntax error. */
  readonly broken: Uint8Array;
}

export interface NodeType {
  readonly name: string;
  readonly isNamed: boolean;
  /** Whether it is neither a comment nor filler. */
  readonly isCode: boolean;
  readonly traits: ReadonlySet<Trait>;
}

/** What a grammar's numbers stand for. */
export interface NodeTable {
  /** By symbol. */
  readonly nodeTypes: readonly NodeType[];
  readonly fieldNames: readonly (string | null)[];
}

/** Tree-sitter's errors have no entry among a grammar's types. */
const ERROR: NodeType = { name: "ERROR", isNamed: true, isCode: true, traits: new Set() };

export const setOf = (names: string): ReadonlySet<string> => new Set(names.split(" "));

export function nodeTableOf(
  grammar: Grammar,
  types: readonly Pick<NodeType, "name" | "isNamed">[],
  fieldNames: NodeTable["fieldNames"],
): NodeTable {
  const lists = Object.entries(grammar.traits).map(([trait, names]) => [trait as Trait, setOf(names)] as const);
  const nodeTypes = types.map(({ name, isNamed }): NodeType => {
    const traits = isNamed ? lists.filter(([, names]) => names.has(name)).map(([trait]) => trait) : [];
    return {
      name,
      isNamed,
      isCode: !traits.includes("comment") && !traits.includes("filler"),
      traits: new Set(traits),
    };
  });
  return { nodeTypes, fieldNames };
}

const isCode = (type: NodeType): boolean => type.isCode;
const isPart = (type: NodeType): boolean => type.isCode && type.isNamed;

export class Tree {
  readonly root: Node;
  private readonly nodes: (Node | undefined)[];
  private readonly byTrait = new Map<Trait, Node[]>();

  constructor(
    readonly text: string,
    readonly flat: FlatTree,
    readonly table: NodeTable,
  ) {
    this.nodes = new Array(flat.size);
    this.root = this.node(0);
  }

  node(index: number): Node {
    this.nodes[index] ??= new Node(this, index);
    return this.nodes[index];
  }

  typeAt(index: number): NodeType {
    return this.table.nodeTypes[this.flat.symbol[index]] ?? ERROR;
  }

  /** The nodes of the types that pass `test`, in the order of the text. No other node is made. */
  where(test: (type: NodeType) => boolean, within: Node = this.root): Node[] {
    const found: Node[] = [];
    for (let at = within.index; at < this.flat.after[within.index]; at++)
      if (test(this.typeAt(at))) found.push(this.node(at));
    return found;
  }

  /** The text of every name, without making its node. */
  names(): Set<string> {
    const { size, start, end } = this.flat;
    const found = new Set<string>();
    for (let at = 0; at < size; at++)
      if (this.typeAt(at).traits.has("name")) found.add(this.text.slice(start[at], end[at]));
    return found;
  }

  every(trait: Trait): readonly Node[] {
    const found = this.byTrait.get(trait) ?? this.where(({ traits }) => traits.has(trait));
    this.byTrait.set(trait, found);
    return found;
  }
}

export class Node implements TextRange {
  readonly type: string;
  /** Whether it is more than a keyword or punctuation. */
  readonly isNamed: boolean;
  readonly start: number;
  readonly end: number;
  private readonly traits: ReadonlySet<Trait>;
  private knownChildren: Node[] | undefined;
  private knownParts: Node[] | undefined;

  constructor(
    readonly tree: Tree,
    readonly index: number,
  ) {
    const { start, end, after } = tree.flat;
    ({ name: this.type, isNamed: this.isNamed, traits: this.traits } = tree.typeAt(index));
    this.start = start[index];
    // An indented body takes in the comments after it, which are not its code.
    let last = after[index] - 1;
    const endsInComment = index > 0 && last > index && !isCode(tree.typeAt(last)) && end[last] === end[index];
    while (endsInComment && last > index && !isCode(tree.typeAt(last))) last--;
    this.end = end[endsInComment ? last : index];
  }

  is(trait: Trait): boolean {
    return this.traits.has(trait);
  }

  /** What it is to its parent, such as `condition`. */
  get field(): string | undefined {
    return this.tree.table.fieldNames[this.tree.flat.field[this.index]] ?? undefined;
  }

  /** The root is its own parent. */
  get parent(): Node {
    return this.tree.node(Math.max(this.tree.flat.parent[this.index], 0));
  }

  /** Without comments. */
  get children(): readonly Node[] {
    this.knownChildren ??= this.childrenWhere(isCode);
    return this.knownChildren;
  }

  /** The children that are not keywords or punctuation. */
  get parts(): readonly Node[] {
    this.knownParts ??= this.childrenWhere(isPart);
    return this.knownParts;
  }

  get last(): Node {
    return this.parts[this.parts.length - 1];
  }

  get isLeaf(): boolean {
    return this.tree.flat.after[this.index] === this.index + 1;
  }

  get isBroken(): boolean {
    return this.tree.flat.broken[this.index] === 1;
  }

  get isError(): boolean {
    return this.type === ERROR.name;
  }

  /** The child of the root that holds it. */
  get outermost(): Node {
    return this.parent.index === 0 ? this : this.parent.outermost;
  }

  get text(): string {
    return this.tree.text.slice(this.start, this.end);
  }

  get(field: string): Node | undefined {
    return this.children.find((child) => child.field === field);
  }

  getAll(field: string): Node[] {
    return this.children.filter((child) => child.field === field);
  }

  child(type: string): Node | undefined {
    return this.children.find((child) => child.type === type);
  }

  /** The nearest ancestor that passes `test`. */
  closest(test: (node: Node) => boolean): Node | undefined {
    for (let node: Node = this; node.index > 0; node = node.parent) if (test(node.parent)) return node.parent;
    return undefined;
  }

  /** From the parent up to the root. */
  ancestors(): Node[] {
    const found: Node[] = [];
    for (let node: Node = this; node.index > 0; node = node.parent) found.push(node.parent);
    return found;
  }

  /** This node and all the code below it, in the order of the text. */
  all(): Node[] {
    return this.tree.where(isCode, this);
  }

  private childrenWhere(test: (type: NodeType) => boolean): Node[] {
    const { tree, index } = this;
    const found: Node[] = [];
    for (let at = index + 1; at < tree.flat.after[index]; at = tree.flat.after[at])
      if (test(tree.typeAt(at))) found.push(tree.node(at));
    return found;
  }
}

export const withoutParentheses = (node: Node): Node =>
  node.is("parentheses") && node.parts.length === 1 ? withoutParentheses(node.parts[0]) : node;

/** The first keyword or punctuation in the node. */
export const operatorOf = (node: Node): string => node.children.find(({ isNamed }) => !isNamed)?.type ?? "";

export const wordsIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];
