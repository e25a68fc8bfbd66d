// Branches that differ only in values become one branch and a table.

import type { TextRange } from "../../../../data/source.js";
import { argumentsOf } from "../arguments.js";
import type { Argument, Dialect, Passage, Variable } from "../dialect.js";
import { type Edit, indentAt, inserting, moved, replacing, startsLine } from "../edits.js";
import { flowOf } from "../flow.js";
import { namesBeside } from "../naming.js";
import { checkPassages, jumpsOutOf, nodeAround, nodesIn, passageOf, usesIn } from "../passages.js";
import { firstOf, quoted, refuse } from "../refusal.js";
import { allSame, type Node, overlap, withoutParentheses } from "../tree.js";
import { bodyOf, commentsLost, type Ladder, ladderAround, shown } from "./branches.js";
import type { Draft } from "./draft.js";
import { columnsOf, filled, rounds } from "./loop.js";

export function ladderTable(dialect: Dialect, ranges: readonly TextRange[]): Draft {
  const whole = { start: ranges[0].start, end: ranges[ranges.length - 1].end };
  const cases = nodeAround(dialect, whole);
  if (cases.parent.type.startsWith("switch_") && cases.parent.parts[1] === cases)
    return switchTable(dialect, cases.parent);
  const ladder = ladderAround(dialect, whole) ?? refuse("the copies are not in the branches of one `if`");
  const rungs = ladder.rungs.filter(({ test, body }) => test && ranges.some((range) => overlap(range, body)));
  const from = ladder.rungs.indexOf(rungs[0]);
  if (!rungs.every((rung, at) => ladder.rungs[from + at] === rung))
    refuse("another condition is tested between these branches");
  const tests = rungs.map(({ test }) => withoutParentheses(test as Node));
  const bodies = rungs.map(({ body }) => bodyOf(dialect, body));
  checkPlace(dialect, ladder.node, bodies);
  const gone = { start: rungs[0].body.end, end: rungs[rungs.length - 1].body.end };
  if (commentsLost(dialect, rungs[0].body, gone)) refuse("the branches have comments of their own");
  const lookUp = (): Draft => {
    const subjects = tests.map(({ children }) =>
      children.length === 3 && children[1].type === "=="
        ? children[0]
        : refuse("the conditions do not each test for one value"),
    );
    const { before, test, edits } = lookup(
      dialect,
      ladder.node,
      subjects,
      tests.map(({ last }) => last),
      bodies,
    );
    return shown(
      dialect,
      ladder.node,
      [inserting(ladder.node.start, before), replacing(tests[0], test), ...edits, replacing(gone, "")],
      true,
    );
  };
  const searchRows = (): Draft => search(dialect, ladder, tests, bodies);
  return tests[0].child("==") ? firstOf(lookUp, searchRows) : searchRows();
}

function checkPlace(dialect: Dialect, statement: Node, bodies: readonly Passage[]): void {
  checkPassages(dialect, bodies);
  if (!startsLine(dialect.tree.text, statement.start)) refuse("the `if` shares its line or its place with other code");
  dialect.statements.checkRescoped(passageOf(dialect, [statement]));
}

/** A table that the one variable in `subjects` is looked up in. */
function lookup(
  dialect: Dialect,
  statement: Node,
  subjects: readonly Node[],
  keys: readonly Node[],
  bodies: readonly Passage[],
): { before: string; test: string; edits: Edit[] } {
  const variables = subjects.map((node) => dialect.useOf(node)?.variable);
  const [variable] = variables as Variable[];
  const mayChange = (body: Passage): boolean =>
    usesIn(dialect, body).some((use) => use.variable === variable && use.access !== "read") ||
    (!!variable.isVolatile && dialect.reachesFar(body));
  if (!variable || !allSame(variables) || bodies.some(mayChange))
    refuse(`${quoted(subjects[0])} is not one fixed variable to look up`);
  const supplied = constantsOf(dialect, bodies);
  const columns = columnsOf(namesBeside(dialect, bodies[0]), supplied);
  const indent = indentAt(dialect.tree.text, statement.start);
  const { declarations, test, cell } = dialect.statements.lookup(variable, keys, columns, indent);
  return {
    before: declarations.map((line) => `${line}\n${indent}`).join(""),
    test,
    edits: supplied.flatMap((one, at) => filled(one, cell(columns[at]))),
  };
}

/** What differs between the passages, which must be literals, as only one branch ever worked its own out. */
function constantsOf(dialect: Dialect, passages: readonly Passage[]): Argument[] {
  const pattern = rounds(dialect, passages);
  const loose = pattern.holes
    .flatMap(({ places }) => places[0])
    .find((node) => !dialect.isLiteral(node) && !dialect.wordingOf(node));
  if (loose) refuse(`a table would have to hold ${quoted(loose)}`);
  return argumentsOf(dialect, pattern);
}

/** A loop that tries each row's condition in turn, and stops at the first that holds. */
function search(dialect: Dialect, { node, rungs }: Ladder, tests: readonly Node[], bodies: readonly Passage[]): Draft {
  const { tree, statements } = dialect;
  const rest = rungs.slice(tests.length);
  const otherwise = rest.length === 1 && !rest[0].test && statements.loopsHaveElse ? rest[0].body : undefined;
  const canBreak = rest.length === 0 || otherwise !== undefined;
  if (withoutParentheses(rungs[0].test as Node) !== tests[0] || !(canBreak || statements.seek))
    refuse("other branches share the `if` with these");
  const jump = bodies.flatMap((body) => jumpsOutOf(dialect, body)).find(({ kind }) => kind !== "return");
  if (jump && canBreak) refuse(`${quoted(jump.kind)} would belong to the new loop`);
  if (!bodies.every(({ start, end }) => startsLine(tree.text, start) || !tree.text.slice(start, end).includes("\n")))
    refuse("a copy begins in the middle of a line");
  // The conditions are matched as though each were its body's first statement.
  const supplied = constantsOf(
    dialect,
    bodies.map((body, at) => ({ ...body, nodes: [tests[at], ...body.nodes] })),
  );
  const names = namesBeside(dialect, bodies[0]);
  const indent = indentAt(tree.text, node.start);
  const [columns, index] = [columnsOf(names, supplied), names.take("row", "i", "j")];
  if (!canBreak && statements.seek) {
    const edits = supplied.flatMap((one, at) => filled(one, `${columns[at].plural}[${index}]`));
    const { declarations, test } = statements.seek(columns, index, moved(tree, tests[0], edits, indent), indent);
    const gone = { start: rungs[0].body.end, end: rungs[tests.length - 1].body.end };
    const before = inserting(node.start, declarations.map((line) => `${line}\n${indent}`).join(""));
    return shown(
      dialect,
      node,
      [before, replacing(tests[0], test), ...edits.filter((edit) => !overlap(edit, tests[0])), replacing(gone, "")],
      true,
    );
  }
  const head = statements.over(columns, index, indent);
  const edits = supplied.flatMap((one, at) => filled(one, head.cells[at]));
  // Java does not compile a `break` that cannot be reached.
  if (nodesIn(bodies[0]).some(({ type }) => type === "finally_clause"))
    refuse("a `finally` hides whether a branch reaches its end");
  const stop = flowOf(dialect, bodies[0]).completes(bodies[0]) ? [statements.stop] : [];
  const loop = statements.compound(head.header, indent, (inner) =>
    statements.compound(statements.test(moved(tree, tests[0], edits, inner)), inner, (deeper) =>
      [moved(tree, bodies[0], edits, deeper), ...stop].join(`\n${deeper}`),
    ),
  );
  const replaced = { start: node.start, end: rungs[tests.length - 1].body.end };
  if (commentsLost(dialect, bodies[0], replaced)) refuse("the branches have comments of their own");
  return shown(dialect, node, [replacing(replaced, [...head.before, loop].join(`\n${indent}`))], true);
}

/** Every case but a last `default` must be one of the copies, and none may fall through. */
function switchTable(dialect: Dialect, statement: Node): Draft {
  const { tree, statements } = dialect;
  const [subject, { parts: cases }] = statement.parts;
  const bodies = cases.map((node, at) => {
    const nodes = dialect.statementsIn(node) ?? refuse("the `switch` has more in it than cases");
    const ending = nodes.length > 0 ? dialect.control(nodes[nodes.length - 1])?.is : undefined;
    if (ending !== "break" && ending !== "return" && at < cases.length - 1) refuse("a case runs on into the next");
    const body = passageOf(dialect, ending === "break" ? nodes.slice(0, -1) : nodes);
    if (jumpsOutOf(dialect, body).some(({ kind }) => kind === "break")) refuse("a case has a `break` in the middle");
    if (!startsLine(tree.text, body.start) && tree.text.slice(body.start, body.end).includes("\n"))
      refuse("a copy begins in the middle of a line");
    if (body.nodes.some(({ type }) => /declaration/.test(type))) refuse("a case declares a variable");
    return body;
  });
  const keys = cases.map((node) => node.after("case") ?? node.child("switch_label")?.after("case"));
  const count = keys.includes(undefined) ? keys.length - 1 : keys.length;
  if (
    keys.slice(0, count).includes(undefined) ||
    cases.some((node) => /,/.test(node.child("switch_label")?.text ?? ""))
  )
    refuse("the cases do not each have one label");
  checkPlace(dialect, statement, bodies);
  if (commentsLost(dialect, bodies[0], statement)) refuse("the branches have comments of their own");
  const { before, test, edits } = lookup(
    dialect,
    statement,
    [withoutParentheses(subject)],
    keys.slice(0, count) as Node[],
    bodies.slice(0, count),
  );
  const indent = indentAt(tree.text, statement.start);
  const branch = (header: string, body: Passage): string =>
    statements.compound(header, indent, (inner) => moved(tree, body, edits, inner));
  const found = branch(statements.test(test), bodies[0]);
  const joint = /\)\s*\n/.test(found.slice(0, found.indexOf("{") + 1)) ? `\n${indent}` : " ";
  const code = count < bodies.length ? found + joint + branch("else", bodies[count]) : found;
  return shown(dialect, statement, [replacing(statement, before + code)], true);
}
