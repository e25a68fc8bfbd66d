// Branches that differ only in values become one branch and a table.

import { allSame } from "../../../../data/collections.js";
import { eachOf, firstOf, obstacle, type Proof } from "../../../../data/obstacle.js";
import { overlap, type TextRange } from "../../../../data/source.js";
import { type Edit, indentAt, inserting, moved, replacing, startsLine } from "../../../../languages/edits.js";
import type { Lookup } from "../../../../languages/printer.js";
import { type Node, operatorOf, withoutParentheses } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import { type Argument, argumentsOf } from "../arguments.js";
import { commentsLost, type Draft, inPlace, shareComments } from "../draft.js";
import { afterFirst, bodyOf, haveOneComment, type Ladder, ladderAround } from "../ladder.js";
import { areUnderstood, canBeIndented, canLeaveBlock, nodeAround, regionOf, spanOf } from "../locate.js";
import { namesIn } from "../names.js";
import { columnsOf, roundsOf } from "../rounds.js";
import { spelling } from "../unify.js";

/** The branches that become rows. */
interface Branches {
  readonly statement: Node;
  readonly tests: readonly Node[];
  readonly bodies: readonly Region[];
  /** All of them but the first. */
  readonly rest: TextRange;
}

/** A table's lookup, and the edits that make the first body use it. */
type Filled = Lookup & { readonly edits: readonly Edit[] };

export function* table(model: Model, copies: readonly TextRange[]): Proof<Draft> {
  const around = nodeAround(model, spanOf(copies));
  const control = model.facts.control(around.parent);
  if (control?.is === "switch" && around !== control.subject)
    return yield* ofSwitch(model, around.parent, control.subject, control.cases);
  const ladder = ladderAround(model, spanOf(copies)) ?? (yield obstacle("no-ladder"));
  const rungs = ladder.rungs.filter(({ test, body }) => test && copies.some((copy) => overlap(copy, body)));
  if (!rungs.every((rung, at) => rung === ladder.rungs[ladder.rungs.indexOf(rungs[0]) + at])) yield obstacle("between");
  const tests = rungs.map(({ test }) => withoutParentheses(test as Node));
  const bodies = yield* eachOf(rungs, (rung) => bodyOf(model, rung));
  const branches = { statement: ladder.node, tests, bodies, rest: afterFirst(rungs) };
  yield* canReplace(model, ladder.node, bodies);
  yield* haveOneComment(model, rungs);
  const areEqualities = tests.every((test) => test.parts.length === 2 && operatorOf(test) === "==");
  return yield* firstOf([...(areEqualities ? [lookedUp(model, branches)] : []), searched(model, ladder, branches)]);
}

function* canReplace(model: Model, statement: Node, bodies: readonly Region[]): Proof {
  yield* areUnderstood(bodies);
  if (!startsLine(model.tree.text, statement.start)) yield obstacle("layout");
  yield* canLeaveBlock(model, model.region([statement]));
}

/** What differs between the regions, which must be literals, as only one branch ever worked its own out. */
function* constantsOf(model: Model, regions: readonly Region[]): Proof<Argument[]> {
  const pattern = yield* roundsOf(model, regions);
  const loose = pattern.holes
    .flatMap(([row]) => row)
    .find((node) => !model.facts.isLiteral(node) && !model.printer.wordingOf(node));
  return loose ? yield obstacle("no-table", loose) : yield* argumentsOf(model, pattern);
}

const filling = (supplied: readonly Argument[], cells: readonly string[]): Edit[] =>
  supplied.flatMap((one, at) => one.edits(cells[at]));

/** A table that the one variable, or the one formula, in `subjects` is looked up in. */
function* lookup(
  model: Model,
  statement: Node,
  subjects: readonly Node[],
  keys: readonly Node[],
  bodies: readonly Region[],
): Proof<Filled> {
  const { facts, printer, limits, tree } = model;
  const [subject] = subjects;
  const binding = model.use(subject)?.binding;
  const isNumeric = (node: Node): boolean =>
    facts.isNumber(facts.typeOf(node)) &&
    (!!model.use(node) ||
      facts.isLiteral(node) ||
      ((node.is("binary") || node.is("parentheses")) && node.parts.every(isNumeric)));
  // The first condition always runs, so its formula may as well be worked out above it.
  const isFormula =
    isNumeric(subject) && subject.closest((node) => node.is("statement") || node === statement) === statement;
  const type = facts.typeOf(subject);
  const isFixed = binding ? !bodies.some((body) => body.mayChange(binding)) : isFormula;
  if (!isFixed || !allSame(subjects.map(spelling)) || !limits.canLookUp(binding ?? { type, uses: [] }, keys))
    return yield obstacle("no-key", subject);
  const supplied = yield* constantsOf(model, bodies);
  const names = namesIn(model, bodies[0].host);
  const name = binding?.name ?? names.take("index", "key");
  const found = printer.lookup(
    name,
    keys,
    yield* columnsOf(model, names, supplied),
    indentAt(tree.text, statement.start),
  );
  const key = binding ? [] : [printer.statement(`${printer.declaring({ name, type })} = ${subject.text}`)];
  return { ...found, before: [...found.before, ...key], edits: filling(supplied, found.cells) };
}

/** Keeps the first branch, with the table above its `if`. */
function withTable(model: Model, { statement, tests, rest }: Branches, { before, test, edits }: Filled): Draft {
  const indent = indentAt(model.tree.text, statement.start);
  const lines = inserting(statement.start, before.map((line) => `${line}\n${indent}`).join(""));
  return inPlace(
    model,
    statement,
    [lines, replacing(tests[0], test), ...edits.filter((edit) => !overlap(edit, tests[0])), replacing(rest, "")],
    true,
  );
}

function* lookedUp(model: Model, branches: Branches): Proof<Draft> {
  const { statement, tests, bodies } = branches;
  const [subjects, keys] = [0, 1].map((side) => tests.map(({ parts }) => parts[side]));
  return withTable(model, branches, yield* lookup(model, statement, subjects, keys, bodies));
}

/** A loop that tries each row's condition in turn, and stops at the first that holds. */
function* searched(model: Model, { rungs }: Ladder, branches: Branches): Proof<Draft> {
  const { tree, printer } = model;
  const { statement, tests, bodies } = branches;
  const others = rungs.slice(tests.length);
  // A last `else` stays as the loop's own, where loops have one.
  const canBreak = others.length === 0 || (others.length === 1 && !others[0].test && !printer.seek);
  if (withoutParentheses(rungs[0].test as Node) !== tests[0] || !(canBreak || printer.seek)) yield obstacle("between");
  for (const { kind } of canBreak ? bodies.flatMap(({ jumps }) => jumps) : [])
    if (kind !== "return") yield obstacle("new-loop", kind);
  yield* canBeIndented(model, bodies);
  // The conditions are matched as though each were its body's first statement.
  const supplied = yield* constantsOf(
    model,
    bodies.map(({ nodes }, at) => model.region([tests[at], ...nodes])),
  );
  const names = namesIn(model, bodies[0].host);
  const indent = indentAt(tree.text, statement.start);
  const [columns, index] = [yield* columnsOf(model, names, supplied), names.take("row", "i", "j")];
  if (!canBreak && printer.seek) {
    const found = printer.seek(
      columns,
      index,
      (cells) => moved(tree, tests[0], filling(supplied, cells), indent),
      indent,
    );
    return withTable(model, branches, { ...found, edits: filling(supplied, found.cells) });
  }
  // A `break` that cannot be reached may not compile, and a `finally` hides whether it can.
  const hiding = bodies[0].all.find((node) => node.is("finally"));
  if (hiding) yield obstacle("unknown", hiding);
  const head = printer.over(columns, index, indent);
  const edits = filling(supplied, head.cells);
  const stop = bodies[0].completes ? [printer.statement("break")] : [];
  const loop = printer.compound(head.header, indent, (inner) =>
    printer.compound(printer.test(moved(tree, tests[0], edits, inner)), inner, (deeper) =>
      [moved(tree, bodies[0], edits, deeper), ...stop].join(`\n${deeper}`),
    ),
  );
  const replaced = spanOf([statement, branches.rest]);
  if (commentsLost(model, bodies[0], replaced).length > 0) yield obstacle("comments");
  return inPlace(model, statement, [replacing(replaced, [...head.before, loop].join(`\n${indent}`))], true);
}

function* caseBody(model: Model, branch: Node, isLast: boolean): Proof<Region> {
  const listed = model.facts.statementsIn(branch) ?? (yield obstacle("unknown", branch));
  const nodes = listed[0]?.is("block") ? [...listed[0].parts, ...listed.slice(1)] : listed;
  const ending = nodes.length > 0 ? model.facts.control(nodes[nodes.length - 1])?.is : undefined;
  if (ending !== "break" && ending !== "return" && !isLast) yield obstacle("several-run");
  const body = yield* regionOf(model, ending === "break" ? nodes.slice(0, -1) : nodes);
  if (body.jumps.some(({ kind }) => kind === "break")) yield obstacle("tied", "break");
  if (!allSame(body.nodes.map(({ parent }) => parent))) yield obstacle("layout");
  const declaration = body.nodes.find((node) => node.is("declaration") && node.parent === branch);
  return declaration ? yield obstacle("tied", declaration) : body;
}

/** Every case but a last `default` must be one of the copies, and none may fall through. */
function* ofSwitch(model: Model, statement: Node, subject: Node, cases: readonly Node[]): Proof<Draft> {
  const { tree, printer, facts } = model;
  const bodies = yield* eachOf(cases, (branch, at) => caseBody(model, branch, at === cases.length - 1));
  const labels = cases.map((branch) => facts.labelsOf?.(branch) ?? []);
  const keys = labels.flat().filter((label) => label !== undefined);
  if (labels.some(([label, ...more], at) => more.length > 0 || label !== keys[at]))
    yield obstacle("no-key", withoutParentheses(subject));
  yield* canBeIndented(model, bodies);
  yield* canReplace(model, statement, bodies);
  yield* shareComments(model, bodies, statement);
  const indent = indentAt(tree.text, statement.start);
  const { before, test, edits } = yield* lookup(
    model,
    statement,
    [withoutParentheses(subject)],
    keys,
    bodies.slice(0, keys.length),
  );
  const branch = (header: string, body: Region): string =>
    printer.compound(header, indent, (inner) => moved(tree, body, edits, inner));
  const found = branch(printer.test(test), bodies[0]);
  const joint = found.startsWith(`${printer.test(test)}\n`) ? `\n${indent}` : " ";
  const code = keys.length < bodies.length ? found + joint + branch("else", bodies[keys.length]) : found;
  return inPlace(model, statement, [replacing(statement, [...before, code].join(`\n${indent}`))], true);
}
