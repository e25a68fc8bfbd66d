// Where whole copies cannot become calls, the longest stretch of statements that they all share still may.
import type { Dialect, Passage } from "../dialect.js";
import type { Names } from "../naming.js";
import { nodesIn, passageOf } from "../passages.js";
import { firstOf, refuse } from "../refusal.js";
import type { Node } from "../tree.js";
import type { Draft } from "./draft.js";
import { newFunction } from "./helper.js";

/** A smaller part would leave the block looking much as it did. */
const LEAST_SHARE = 0.5;
const LEAST_LINES = 3;
/** Each attempt checks all preconditions again. */
const MOST_ATTEMPTS = 8;
const MOST_STATEMENTS = 60;

/** A statement's form, whatever its names and values. */
function formOf(dialect: Dialect, node: Node): string {
  if (dialect.isLiteral(node) || dialect.useOf(node)) return "_";
  return node.children.length === 0
    ? dialect.isValue(node)
      ? "_"
      : node.text
    : `(${node.children.map((child) => formOf(dialect, child)).join(" ")})`;
}

export function sharedPart(dialect: Dialect, passages: readonly Passage[], names: Names): Draft {
  const [first] = passages;
  const forms = passages.map(({ nodes }) => nodes.slice(0, MOST_STATEMENTS).map((node) => formOf(dialect, node)));
  const windows: Passage[][] = [];
  for (let from = 0; from < forms[0].length; from++) {
    for (let to = from + 1; to <= forms[0].length; to++) {
      const wanted = forms[0].slice(from, to);
      const starts = forms.map((list, index) =>
        index === 0 ? from : list.findIndex((_, at) => wanted.every((form, offset) => form === list[at + offset])),
      );
      if (starts.includes(-1)) break;
      windows.push(
        starts.map((start, index) => passageOf(dialect, passages[index].nodes.slice(start, start + wanted.length))),
      );
    }
  }
  const lengthOf = (passage: Passage): number => nodesIn(passage).length;
  const isWorthIt = ([part]: readonly Passage[]): boolean =>
    lengthOf(part) >= LEAST_SHARE * lengthOf(first) &&
    dialect.tree.text.slice(part.start, part.end).split("\n").length >= LEAST_LINES;
  const chosen = windows
    .filter((parts) => isWorthIt(parts) && parts.some(({ nodes }, at) => nodes.length < passages[at].nodes.length))
    .sort(([one], [other]) => lengthOf(other) - lengthOf(one))
    .slice(0, MOST_ATTEMPTS);
  if (chosen.length === 0) refuse("the copies share no long stretch of statements");
  return { ...firstOf(...chosen.map((parts) => (): Draft => newFunction(dialect, parts, names))), isPartial: true };
}
