// A file's parse tree as plain objects. A rewrite rests on this and on the text, never on the normalized digest.
import type { TextRange } from "../../../data/source.js";
import type { FlatTree, NodeType } from "../../../languages/tree.js";

export class Node implements TextRange {
  /** Without comments. */
  readonly children: Node[] = [];
  /** The children that are not keywords or punctuation. */
  readonly parts: Node[] = [];
  /** The root is its own parent. */
  readonly parent: Node;

  constructor(
    private readonly source: string,
    readonly type: string,
    readonly start: number,
    public end: number,
    readonly isBroken: boolean,
    parent?: Node,
  ) {
    this.parent = parent ?? this;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get last(): Node {
    return this.parts[this.parts.length - 1];
  }

  child(type: string): Node | undefined {
    return this.children.find((child) => child.type === type);
  }

  /** The child that comes after the keyword or punctuation `type`. */
  after(type: string): Node | undefined {
    const at = this.children.findIndex((child) => child.type === type);
    return at < 0 ? undefined : this.children[at + 1];
  }

  /** From the parent up to the root. */
  ancestors(): Node[] {
    const found: Node[] = [];
    for (let node: Node = this; node.parent !== node; node = node.parent) found.push(node.parent);
    return found;
  }

  /** This node and all below it, in the order of the text. */
  all(): Node[] {
    const found: Node[] = [];
    for (const waiting: Node[] = [this]; waiting.length > 0; ) {
      const node = waiting.pop() as Node;
      found.push(node);
      for (let at = node.children.length - 1; at >= 0; at--) waiting.push(node.children[at]);
    }
    return found;
  }
}

export interface Tree {
  readonly text: string;
  readonly root: Node;
  readonly comments: readonly Node[];
  /** The bodies of its functions and statements, which show how the author lays code out. */
  readonly bodies: readonly Node[];
  /** Every word of the text, those of comments, strings and directives too. */
  readonly words: ReadonlySet<string>;
}

/** Tree-sitter's errors have no entry among a grammar's types. */
const ERROR: NodeType = { name: "ERROR", isNamed: true, traits: new Set() };

export function treeOf(text: string, flat: FlatTree, types: readonly NodeType[]): Tree {
  const nodes: Node[] = [];
  const comments: Node[] = [];
  for (let at = 0; at < flat.size; at++) {
    const { name, isNamed } = types[flat.symbol[at]] ?? ERROR;
    const parent = nodes[flat.parent[at]];
    const node = new Node(text, name, flat.start[at], flat.end[at], flat.broken[at] === 1, parent);
    nodes.push(node);
    if (name.endsWith("comment")) comments.push(node);
    else if (name !== "line_continuation") {
      parent?.children.push(node);
      if (isNamed) parent?.parts.push(node);
    }
  }
  // An indented body takes in the comments after it, which are not its code.
  for (const node of nodes.toReversed()) {
    if (node.type === "block" || node.children.at(-1)?.end !== node.end) node.end = endOfCode(node);
  }
  const bodies = nodes.filter(({ type }) => type === "block" || type === "compound_statement");
  return { text, root: nodes[0], comments, bodies, words: new Set(wordsIn(text)) };
}

function endOfCode(node: Node): number {
  const isStatement = /^block$|_(?:statement|clause|definition)$/.test(node.type);
  return isStatement && node.children.length > 0 ? node.children[node.children.length - 1].end : node.end;
}

export const wordsIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];

export const holds = (outer: TextRange, inner: TextRange): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const overlap = (one: TextRange, other: TextRange): boolean => one.start < other.end && other.start < one.end;

export const setOf = (names: string): ReadonlySet<string> => new Set(names.split(" "));

export const allSame = <Item>(items: readonly Item[]): boolean => items.every((item) => item === items[0]);

/** The code without its layout and comments, to compare by. */
export const spelling = (node: Node): string =>
  node.children.length === 0 || /string|char/.test(node.type) ? node.text : node.children.map(spelling).join(" ");

export function withoutParentheses(node: Node): Node {
  const wraps = /^(?:parenthesized_expression|condition_clause)$/.test(node.type) && node.parts.length === 1;
  return wraps ? withoutParentheses(node.parts[0]) : node;
}
