// Members that sibling classes have word for word move into their parent, or a new one.
import { allSame } from "../../../../data/collections.js";
import { eachOf, obstacle, type Proof } from "../../../../data/obstacle.js";
import { holds, overlap, type TextRange } from "../../../../data/source.js";
import { aboveComments, lineEnd, removing, startsLine } from "../../../../languages/edits.js";
import type { Hierarchy, Member } from "../../../../languages/hierarchy.js";
import type { Node } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import { commentsLost, type Draft } from "../draft.js";
import { namesIn, sharedWords } from "../names.js";
import { spelling } from "../unify.js";

/** With the comments above it and after it, and the blank lines before. */
function rangeOf({ tree }: Model, { node }: Member): TextRange {
  let start = aboveComments(tree, node.start);
  while (/\n[ \t]*\n$/.test(tree.text.slice(Math.max(0, start - 80), start)))
    start = tree.text.lastIndexOf("\n", start - 2) + 1;
  return { start, end: lineEnd(tree.text, node.end) };
}

/** The members named in `wanted` and all that they need, for each class, if all classes have them word for word. */
function* closureOf(
  hierarchy: Hierarchy,
  lists: readonly (readonly Member[])[],
  wanted: readonly string[],
): Proof<Member[][]> {
  const rows = new Map<Member, Member[]>();
  const names = new Set(wanted);
  for (const name of names) {
    const found = lists.map((members) => members.filter((member) => member.names.includes(name)));
    if (found.every(({ length }) => length === 0)) continue;
    // A member of the same name that stayed behind would hide the one that moved.
    if (!found.every(({ length }) => length === 1) || !allSame(found.map(([{ node }]) => spelling(node))))
      yield obstacle("no-argument", name);
    const row = found.map(([member]) => member);
    rows.set(row[0], row);
    for (const needs of yield* eachOf(row, (member) => hierarchy.needsOf(member)))
      for (const need of needs) names.add(need);
  }
  return [...rows.values()].sort(([one], [other]) => one.node.start - other.node.start);
}

export function* superclass(model: Model, copies: readonly TextRange[]): Proof<Draft> {
  const { tree } = model;
  const hierarchy = model.limits.hierarchy ?? (yield obstacle("no-home"));
  const classes = copies.map(
    (copy) =>
      hierarchy.classes.findLast(
        (node) => holds(node, copy) || (overlap(node, copy) && copy.start <= node.start),
      ) as Node,
  );
  if (
    classes.includes(undefined as never) ||
    new Set(classes).size < classes.length ||
    !allSame(classes.map(({ parent }) => parent))
  )
    yield obstacle("apart");
  if (classes.some(({ isBroken }) => isBroken)) yield obstacle("unparsed");
  const lists = classes.map(hierarchy.membersOf);
  const offered = lists[0]
    .filter(({ node, isMethod }) => isMethod && overlap(node, copies[0]))
    .map(({ names }) => names[0]);
  const attempts = offered.map((name) => closureOf(hierarchy, lists, [name]).next());
  const movable = offered.filter((_, at) => attempts[at].done);
  if (movable.length === 0) yield attempts.length > 0 && !attempts[0].done ? attempts[0].value : obstacle("not-whole");
  const rows = yield* closureOf(hierarchy, lists, movable);
  for (const [first, ...others] of rows) {
    if (
      [first, ...others].some(
        ({ node }) =>
          !startsLine(tree.text, node.start) ||
          holds(
            { start: node.end, end: lineEnd(tree.text, node.end) },
            node.parent.children[node.parent.children.indexOf(node) + 1] ?? tree.root,
          ),
      )
    )
      yield obstacle("layout");
    if (others.some((other) => commentsLost(model, rangeOf(model, first), rangeOf(model, other)).length > 0))
      yield obstacle("comments");
  }
  if (lists.some(({ length }) => length === rows.length)) yield obstacle("too-little");
  const words = sharedWords(classes.map((node) => node.get("name")?.text ?? ""));
  const capitalized = (list: readonly string[]): string =>
    list.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
  const name = (): string =>
    namesIn(model, tree.root).take(capitalized(words), capitalized(["base", ...words]), "Common");
  const { code, edits, isNew } = yield* hierarchy.adopt(
    classes,
    rows.map(([member]) => member),
    name,
  );
  const removals = rows.flat().map((member) => removing(tree.text, rangeOf(model, member)));
  return {
    edits: [...edits, ...removals],
    code,
    calls: [],
    addsNames: isNew,
    claims: isNew ? classes.map((node) => node.get("name") ?? node) : [],
    isPartial: movable.length < offered.length,
  };
}
