// Copies that follow each other become the rounds of a loop: one that counts, or one over a table.
import { obstacle, type Proof } from "../../../../data/obstacle.js";
import { indentAt, moved, replacing, startsLine, withLastComment } from "../../../../languages/edits.js";
import type { LoopHead } from "../../../../languages/printer.js";
import type { Node } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import { type Argument, argumentsOf } from "../arguments.js";
import { type Draft, shareComments } from "../draft.js";
import { canLeaveBlock, spanOf } from "../locate.js";
import { type Names, namesIn } from "../names.js";
import { columnsOf, roundsOf } from "../rounds.js";

/** A wider table is harder to read than the rounds were. */
const MOST_COLUMNS = 4;

export function* loop(model: Model, regions: readonly Region[]): Proof<Draft> {
  const { tree, printer } = model;
  const [first, last] = [regions[0], regions[regions.length - 1]];
  const siblings = model.facts.statementsIn(first.nodes[0].parent) ?? [];
  const from = siblings.indexOf(first.nodes[0]);
  if (!regions.flatMap(({ nodes }) => nodes).every((node, at) => siblings[from + at] === node))
    yield obstacle("between");
  if (!startsLine(tree.text, first.start)) yield obstacle("layout");
  for (const region of regions) {
    for (const { kind } of region.jumps) if (kind !== "return") yield obstacle("new-loop", kind);
    yield* canLeaveBlock(model, region);
  }
  yield* shareComments(model, regions, spanOf(regions));
  const pattern = yield* roundsOf(model, regions);
  // A compiler does not count on a loop to run, so a loop cannot give a declared variable its first value.
  for (const {
    bindings: [binding],
    isWritten,
  } of pattern.slots) {
    const isOuter = isWritten && binding.declaration && binding.owner === first.host && !first.declares(binding);
    if (isOuter && !first.hasValue(binding) && last.isOutput(binding)) yield obstacle("unset", binding.name);
  }
  const supplied = yield* argumentsOf(model, pattern);
  if (supplied.length > MOST_COLUMNS) yield obstacle("too-many");
  const indent = indentAt(tree.text, first.start);
  const names = namesIn(model, first.host);
  const head =
    (yield* counting(model, names, supplied, regions.length)) ??
    printer.over(yield* columnsOf(model, names, supplied), names.take("i", "j", "k", "row"), indent);
  const edits = supplied.flatMap((one, at) => one.edits(head.cells[at]));
  const statement = printer.compound(head.header, indent, (inner) =>
    moved(tree, withLastComment(tree, first), edits, inner),
  );
  const code = [...head.before, statement].join(`\n${indent}`);
  return {
    edits: [replacing(withLastComment(tree, spanOf(regions)), code)],
    code: indent + code,
    calls: [],
    addsNames: true,
  };
}

/** A loop that counts, if all that differs is whole numbers that go up or down by one same step. */
function* counting(
  { printer, limits }: Model,
  names: Names,
  supplied: readonly Argument[],
  count: number,
): Proof<LoopHead | undefined> {
  const rows = supplied.map(({ values }) =>
    values.map((value) => (/^(?:0|-?[1-9]\d{0,8})$/.test(value) ? Number(value) : Number.NaN)),
  );
  const [lead = Array.from({ length: count }, (_, at) => at)] = rows;
  const step = lead[1] - lead[0];
  if (!step || !rows.every((row) => row.every((value, at) => value === row[0] + at * step))) return undefined;
  if (limits.counts) yield* limits.counts();
  const name =
    rows.length === 0 && printer.idleName ? names.take(printer.idleName, "i") : names.take("i", "j", "k", "number");
  const takesSum = (place: Node): boolean => printer.takesSum?.(place) ?? place.parent.is("separator");
  const cells = rows.map((row, at) => {
    const offset = row[0] - lead[0];
    const sum = `${name} ${offset > 0 ? "+" : "-"} ${Math.abs(offset)}`;
    return offset === 0 ? name : supplied[at].places.every(takesSum) ? sum : `(${sum})`;
  });
  return { before: [], header: printer.counting(name, lead[0], lead[count - 1], step), cells };
}
