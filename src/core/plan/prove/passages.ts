// Finds the nodes that a copy's text stands for.
import type { TextRange } from "../../../data/source.js";
import type { Control, Dialect, Passage, Use } from "./dialect.js";
import { flowOf } from "./flow.js";
import { refuse } from "./refusal.js";
import { holds, type Node, overlap } from "./tree.js";

export function passageOf(dialect: Dialect, nodes: readonly Node[], isExpression = false): Passage {
  if (nodes.length === 0) refuse("too little would be left to share");
  const host = nodes[0].ancestors().find((node) => dialect.isFunction(node)) ?? dialect.tree.root;
  return { nodes, host, isExpression, start: nodes[0].start, end: nodes[nodes.length - 1].end };
}

/** The smallest node that holds all of `range`. */
export function nodeAround({ tree }: Dialect, range: TextRange): Node {
  let node = tree.root;
  for (let inner: Node | undefined = node; inner; inner = node.parts.find((part) => holds(part, range))) node = inner;
  return node;
}

const isStatement = (dialect: Dialect, node: Node): boolean =>
  /_statement$/.test(node.type) || (dialect.statementsIn(node.parent)?.includes(node) ?? false);

/** The whole statements that `range` touches, or the body of the function that it is. */
export function statementsAt(dialect: Dialect, range: TextRange): Passage {
  let node = nodeAround(dialect, range);
  const listed = dialect.statementsIn(node)?.filter((statement) => overlap(statement, range));
  if (listed && listed.length > 1) return passageOf(dialect, listed);
  while (node.parent !== node && !dialect.isFunction(node) && !isStatement(dialect, node)) node = node.parent;
  if (dialect.isFunction(node)) {
    const body = dialect.bodyOf(node);
    const touched = body.filter((statement) => statement.start < range.end);
    return passageOf(dialect, touched);
  }
  return node.parent === node ? refuse("the copies are not whole statements") : passageOf(dialect, [node]);
}

export function expressionAt(dialect: Dialect, range: TextRange): Passage {
  const node = nodeAround(dialect, range);
  const beside = dialect.tree.text.slice(node.start, range.start) + dialect.tree.text.slice(range.end, node.end);
  if (!/^[\s()]*$/.test(beside) || !dialect.isValue(node)) refuse("the copies are parts of larger expressions");
  return passageOf(dialect, [node], true);
}

export function checkPassages(dialect: Dialect, passages: readonly Passage[]): void {
  passages.forEach((passage, at) => {
    if (at > 0 && overlap(passage, passages[at - 1])) refuse("the copies are parts of one statement");
    const isInError = passage.host.ancestors().some(({ type }) => type === "ERROR");
    if (passage.host.isBroken || isInError) refuse("some of this code did not parse");
    dialect.checkUnderstood(passage);
    if (!flowOf(dialect, passage).has(passage)) refuse("the copies are not in the body of a function");
  });
}

export const nodesIn = ({ nodes }: Pick<Passage, "nodes">): Node[] => nodes.flatMap((node) => node.all());

export const usesIn = (dialect: Dialect, passage: Pick<Passage, "nodes">): Use[] =>
  nodesIn(passage).flatMap((node) => (node.children.length === 0 && dialect.useOf(node)) || []);

export interface Jump {
  readonly node: Node;
  readonly kind: Control["is"];
}

/** The `return`s, and each `break` and `continue` that belongs to a loop around the passage. */
export function jumpsOutOf(dialect: Dialect, passage: Passage): Jump[] {
  return nodesIn(passage).flatMap((node): Jump[] => {
    const kind = dialect.control(node)?.is;
    if (kind !== "break" && kind !== "continue") return kind === "return" ? [{ node, kind }] : [];
    const catches = (outer: Node): boolean => {
      const control = holds(passage, outer) && !passage.nodes[0].ancestors().includes(outer) && dialect.control(outer);
      if (!control) return false;
      if (control.is === "loop") return !(control.otherwise && holds(control.otherwise, node));
      return control.is === "switch" && kind === "break";
    };
    return node.ancestors().some(catches) ? [] : [{ node, kind }];
  });
}

export const endsFunction = (dialect: Dialect, { nodes, host }: Passage): boolean =>
  dialect.isFunction(host) && dialect.bodyOf(host).at(-1) === nodes.at(-1);
