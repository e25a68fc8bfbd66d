// Code that branches share: it moves above or below their `if`, or their conditions are joined.

import type { TextRange } from "../../../../data/source.js";
import { argumentsOf } from "../arguments.js";
import type { Argument, Dialect, Passage, Rung } from "../dialect.js";
import {
  applied,
  type Edit,
  indentAt,
  inserting,
  lineEnd,
  lineStart,
  moved,
  removing,
  replacing,
  startsLine,
} from "../edits.js";
import { flowOf } from "../flow.js";
import { namesBeside } from "../naming.js";
import { checkPassages, nodeAround, passageOf, usesIn } from "../passages.js";
import { contrasted, quoted, refuse } from "../refusal.js";
import { holds, type Node, withoutParentheses } from "../tree.js";
import { isDeclaredIn, isOneVariable, unify } from "../unify.js";
import type { Draft } from "./draft.js";
import { rounds } from "./loop.js";

/** An `if` with all its `else if`s and its `else`. */
export interface Ladder {
  readonly node: Node;
  readonly rungs: readonly (Rung & { readonly body: Node })[];
}

export function ladderAt(dialect: Dialect, node: Node): Ladder | undefined {
  const control = node.type === "if_statement" ? dialect.control(node) : undefined;
  if (control?.is !== "choice") return undefined;
  const rungs = control.rungs as Ladder["rungs"];
  const last = rungs[rungs.length - 1];
  const rest = last.test ? undefined : ladderAt(dialect, last.body);
  return { node, rungs: rest ? [...rungs.slice(0, -1), ...rest.rungs] : rungs };
}

/** The whole ladder that holds `range` most closely. */
export function ladderAround(dialect: Dialect, range: TextRange): Ladder | undefined {
  const inner = nodeAround(dialect, range);
  let found: Ladder | undefined;
  for (const node of [inner, ...inner.ancestors()]) {
    const ladder = ladderAt(dialect, node);
    if (!ladder) continue;
    if (found && !ladder.rungs.some(({ body }) => body === found?.rungs[0].body)) break;
    found = ladder;
  }
  return found;
}

export const bodyOf = (dialect: Dialect, body: Node): Passage =>
  passageOf(dialect, dialect.statementsIn(body) ?? [body]);

/** Refuses unless the passages are the same code on the same variables. */
function checkSame(dialect: Dialect, passages: readonly Passage[]): void {
  const { slots, holes, types } = unify(dialect, passages);
  const row = holes[0]?.places[0] ?? types[0];
  if (row) refuse(`the branches differ in ${contrasted(row)}`);
  for (const slot of slots.filter((one) => !isOneVariable(one))) {
    const isOwn = slot.variables.every(
      (variable, at) =>
        isDeclaredIn(passages[at], variable) && variable.uses.every(({ node }) => holds(passages[at], node)),
    );
    if (!isOwn) refuse(`each branch has its own ${quoted(slot.variables[0].name)}`);
  }
}

export function shown({ tree: { text } }: Dialect, range: TextRange, edits: readonly Edit[], addsNames = false): Draft {
  const whole = { start: lineStart(text, range.start), end: Math.min(lineEnd(text, range.end) + 1, text.length) };
  return { edits, code: applied(text, whole, edits), calls: [], addsNames };
}

const spanOf = (ranges: readonly TextRange[]): TextRange => ({
  start: ranges[0].start,
  end: ranges[ranges.length - 1].end,
});

export function joinBranches(dialect: Dialect, ranges: readonly TextRange[], passages: () => Passage[]): Draft {
  const ladder = ladderAround(dialect, spanOf(ranges));
  const isWithinOne = ladder?.rungs.some(({ body }) => holds(body, spanOf(ranges)));
  return ladder && !isWithinOne ? joinRungs(dialect, ladder, ranges) : joinIfs(dialect, passages());
}

function checkJoinable(dialect: Dialect, rungs: Ladder["rungs"]): Edit {
  const tests = rungs.map(({ test }) =>
    test ? withoutParentheses(test) : refuse("an `else` has no condition to join"),
  );
  const bodies = rungs.map(({ body }) => bodyOf(dialect, body));
  checkPassages(dialect, bodies);
  checkSame(dialect, bodies);
  if (tests.some((test) => !dialect.isValue(test))) refuse("a condition declares a variable");
  return replacing(tests[0], dialect.statements.either(tests));
}

export function commentsLost({ tree }: Dialect, kept: TextRange, gone: TextRange): boolean {
  const known = tree.comments.filter((comment) => holds(kept, comment)).map(({ text }) => text);
  return tree.comments.some((comment) => holds(gone, comment) && !known.includes(comment.text));
}

function joined(dialect: Dialect, whole: TextRange, rungs: Ladder["rungs"]): Draft {
  const test = checkJoinable(dialect, rungs);
  const gone = { start: rungs[0].body.end, end: rungs[rungs.length - 1].body.end };
  if (commentsLost(dialect, rungs[0].body, gone)) refuse("the branches have comments of their own");
  if (rungs.some(({ body }) => !dialect.statementsIn(body) && /\bif\b/.test(body.text)))
    refuse("an `else` could pass to another `if`");
  return shown(dialect, whole, [test, replacing(gone, "")]);
}

function joinRungs(dialect: Dialect, { rungs }: Ladder, ranges: readonly TextRange[]): Draft {
  const chosen = rungs.filter(({ body }) =>
    ranges.some((range) => holds(range, bodyOf(dialect, body))),
  ) as Ladder["rungs"];
  if (chosen.length !== ranges.length) refuse("the branches have more in them than these copies");
  if (rungs.indexOf(chosen[chosen.length - 1]) - rungs.indexOf(chosen[0]) >= chosen.length)
    refuse("another condition is tested between these branches");
  return joined(
    dialect,
    { start: (chosen[0].test ?? chosen[0].body).start, end: chosen[chosen.length - 1].body.end },
    chosen,
  );
}

/** `if`s in a row are a ladder if none of their bodies runs on into the next. */
function joinIfs(dialect: Dialect, passages: readonly Passage[]): Draft {
  const ladders = passages.map((passage) => ladderAround(dialect, passage));
  const rungs = ladders.flatMap((ladder) => ladder?.rungs ?? []) as Ladder["rungs"];
  const siblings = (ladders[0] && dialect.statementsIn(ladders[0].node.parent)) ?? [];
  const from = siblings.indexOf(ladders[0]?.node as Node);
  if (rungs.length !== passages.length || !ladders.every((ladder, at) => ladder && ladder.node === siblings[from + at]))
    refuse("the copies are not in the branches of one `if`");
  for (const { body } of rungs) {
    const passage = bodyOf(dialect, body);
    if (flowOf(dialect, passage).completes(passage)) refuse("more than one of these branches may run");
  }
  return joined(dialect, { start: siblings[from].start, end: siblings[from + rungs.length - 1].end }, rungs);
}

export function hoist(dialect: Dialect, passages: readonly Passage[]): Draft {
  const { node, rungs } =
    ladderAround(dialect, spanOf(passages)) ?? refuse("the copies are not in the branches of one `if`");
  const { tree } = dialect;
  const bodies = rungs.map(({ body }) => bodyOf(dialect, body));
  if (rungs.length !== passages.length || rungs[rungs.length - 1].test)
    refuse("not every way through the `if` runs this code");
  if (!dialect.statementsIn(node.parent) || ![node, ...passages].every(({ start }) => startsLine(tree.text, start)))
    refuse("the `if` shares its line or its place with other code");
  const isAt = (end: number): boolean => passages.every(({ nodes }, at) => nodes.at(end) === bodies[at].nodes.at(end));
  const isLast = isAt(-1);
  if (!isLast && !isAt(0)) refuse("moving this code out would change the order of what happens");
  const supplied = isLast ? choices(dialect, passages) : [];
  if (!isLast) checkSame(dialect, passages);
  if (supplied.length === 0 && bodies.some((body, at) => body.nodes.length === passages[at].nodes.length))
    refuse("a branch would be left empty");
  for (const body of bodies) dialect.statements.checkRescoped(body);
  const declares = supplied.length > 0 || passages[0].nodes.some(({ type }) => type === "declaration");
  if (declares && node.parent.type === "case_statement") refuse("a `case` without braces cannot declare a variable");
  const names = namesBeside(dialect, passages[0]).forArguments(supplied);
  for (const { variable } of passages.flatMap((passage) => usesIn(dialect, passage))) {
    const declaredIn = passages.find((passage) => isDeclaredIn(passage, variable));
    const isNested = declaredIn && !declaredIn.nodes.includes(variable.declaration as Node);
    if (
      !isNested &&
      variable.declaration &&
      holds(node, variable.declaration) &&
      !(declaredIn && isFresh(dialect, node, passages, variable.name))
    )
      refuse(`${quoted(variable.name)} is known only inside its branch`);
  }
  if (!isLast) checkUnaffected(dialect, rungs, passages[0]);
  const withComment = ({ start, end }: Passage): TextRange => {
    const comment = tree.comments.find((one) => one.start >= end && one.end <= lineEnd(tree.text, end));
    return { start, end: comment && tree.text.slice(end, comment.start).trim() === "" ? comment.end : end };
  };
  const ranges = passages.map(withComment);
  if (ranges.some((range) => commentsLost(dialect, ranges[0], range)))
    refuse("the branches have comments of their own");
  const indent = indentAt(tree.text, node.start);
  const code = moved(
    tree,
    ranges[0],
    supplied.flatMap((one, at) => one.edits(names[at])),
    indent,
  );
  const removals = ranges.map((range, index) => {
    const lines = supplied.map(({ values }, at) => dialect.statements.assign(names[at], values[index]));
    return lines.length > 0
      ? replacing(range, lines.join(`\n${indentAt(tree.text, range.start)}`))
      : removing(tree.text, range);
  });
  const declarations = supplied
    .flatMap(({ type }, at) => dialect.statements.declare(names[at], type))
    .map((line) => inserting(node.start, `${line}\n${indent}`));
  if (!isLast) return shown(dialect, node, [inserting(node.start, `${code}\n${indent}`), ...removals]);
  const end = Math.min(lineEnd(tree.text, node.end) + 1, tree.text.length);
  const isFollowed = tree.text.slice(Math.max(node.end, ranges[ranges.length - 1].end), end).trim() !== "";
  if (isFollowed) refuse("the `if` shares its line or its place with other code");
  const opening = tree.text[end - 1] === "\n" || removals[removals.length - 1].end === end ? "" : "\n";
  return shown(
    dialect,
    node,
    [...declarations, ...removals, inserting(end, `${opening}${indent}${code}\n`)],
    supplied.length > 0,
  );
}

/** What each branch must choose for the code after the `if`. */
function choices(dialect: Dialect, passages: readonly Passage[]): Argument[] {
  return argumentsOf(dialect, rounds(dialect, passages));
}

/** Whether no code of the function but the copies has the name, so that its scope may widen. */
function isFresh(dialect: Dialect, node: Node, passages: readonly Passage[], name: string): boolean {
  const { host } = passageOf(dialect, [node]);
  return !host
    .all()
    .some((one) => one.children.length === 0 && one.text === name && !passages.some((passage) => holds(passage, one)));
}

/** Refuses unless the conditions only compare variables that the passage cannot change. */
function checkUnaffected(dialect: Dialect, rungs: readonly Rung[], passage: Passage): void {
  const written = usesIn(dialect, passage).filter(({ access }) => access !== "read");
  const isUnaffected = (node: Node): boolean => {
    if (dialect.isLiteral(node)) return true;
    const use = dialect.useOf(node);
    if (!use) return dialect.isPlainTest(node) && node.parts.every(isUnaffected);
    return (
      use.access === "read" && !use.variable.isVolatile && !written.some(({ variable }) => variable === use.variable)
    );
  };
  for (const { test } of rungs) {
    const inner = test && withoutParentheses(test);
    if (
      inner &&
      !(isUnaffected(inner) && (inner.parts.length > 0 || dialect.useOf(inner)?.variable.type?.kind === "scalar"))
    )
      refuse(`this code may change ${quoted(inner)}, so it cannot run first`);
  }
}
