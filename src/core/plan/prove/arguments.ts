// Turns holes into arguments: whole, or for strings only the part of their text that differs.
import { allSame } from "../../../data/collections.js";
import { obstacle, type Proof } from "../../../data/obstacle.js";
import { type Edit, replacing } from "../../../languages/edits.js";
import type { Row, Slot } from "../../../languages/limits.js";
import type { Printer, Wording } from "../../../languages/printer.js";
import type { Type } from "../../../languages/semantics.js";
import type { Node } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import { canComeEarly } from "./timing.js";
import type { Pattern } from "./unify.js";

/** Something other than a variable that each copy supplies. */
export interface Argument {
  /** The code for each copy. */
  readonly values: readonly string[];
  readonly sort: "text" | "literal" | "expression" | "behaviour";
  /** For a behaviour: the variables of the copy that it is called with. */
  readonly takes?: readonly Slot[];
  readonly type?: Type;
  /** Where it stands in the first copy. */
  readonly places: readonly Node[];
  /** Makes the first copy use `code` in its place. */
  edits(code: string): Edit[];
}

/** Escapes, conversions, numbers and words stay whole. */
const PIECES = /\\.|%[-+ #\d.*]*[hlzjtL]*[a-zA-Z%]|\{\{|\}\}|\d+|[\p{L}\p{M}]+|./gsu;
const WHOLE_NUMBER = /^(?:0|[1-9]\d{0,8})$/;

/** The differing middle of a string hole. */
interface Core {
  readonly texts: readonly string[];
  readonly before: number;
  readonly after: number;
  readonly wordings: readonly Wording[];
}

function coreOf({ printer, tree }: Model, places: readonly Row[]): Core | undefined {
  const rows = places.map((row) => row.map((node) => printer.wordingOf(node)));
  if (!rows.every((row) => row.every((one) => one !== undefined))) return undefined;
  const texts = rows[0].map(({ start, end }) => tree.text.slice(start, end));
  const quotes = rows.flat().map(({ quote }) => quote);
  if (!quotes[0] || !allSame(quotes) || texts.some((text) => /\\[^nt"'\\]|\n/.test(text))) return undefined;
  const lists = texts.map((text): string[] => text.match(PIECES) ?? []);
  const [before, after] = [0, -1].map((end) => {
    let length = 0;
    while (lists.every((list) => list.length > 1) && allSame(lists.map((list) => list.at(end))))
      length += lists.map((list) => list.splice(end, 1)[0])[0].length;
    return length;
  });
  const cores = lists.map((list) => list.join(""));
  return cores.some((core) => /[%{}]/.test(core))
    ? undefined
    : { texts: cores, before, after, wordings: rows.map((row) => row[0]) };
}

function* spliced(
  { limits: { typing } }: Model,
  places: readonly Row[],
  core: Core,
  isWhole: boolean,
): Proof<Argument> {
  const isNumber = !isWhole && core.texts.every((text) => WHOLE_NUMBER.test(text));
  const quote = isNumber ? "" : core.wordings[0].quote;
  return {
    values: isWhole ? places[0].map(({ text }) => text) : core.texts.map((text) => quote + text + quote),
    sort: isNumber ? "literal" : "text",
    type: typing && (isNumber ? typing.wholeNumber : yield* typing.ofText(places.flat())),
    places: places.map((row) => row[0]),
    edits: (code) =>
      core.wordings.flatMap((wording) =>
        wording.splice(
          isWhole ? wording : { start: wording.start + core.before, end: wording.end - core.after },
          code,
          isNumber,
        ),
      ),
  };
}

/** Keeps a name from running into a keyword, as in `return"yes"`. */
const spaced = ({ tree: { text }, start, end }: Node, code: string): string =>
  (/\w/.test(text[start - 1] ?? "") ? " " : "") + code + (/\w/.test(text[end] ?? "") ? " " : "");

/** An expression that must be worked out in its own place is passed as a function of the variables that the copy sets. */
function* deferred(
  model: Model,
  { regions, slots }: Pattern,
  rows: readonly Row[],
  closure: NonNullable<Printer["closure"]>,
): Proof<Argument> {
  const [row] = rows;
  const parts = rows.map((one) => one.map((node) => model.region([node], true)));
  const takes = slots.filter(
    ({ isWritten, bindings }) =>
      isWritten && parts[0].some(({ uses }, at) => uses.some(({ binding }) => binding === bindings[at])),
  );
  for (const [at, part] of parts.flatMap((one) => [...one.entries()])) {
    const given = takes.map(({ bindings }) => bindings[at]);
    const loose = part.uses.find(
      ({ binding }) =>
        !part.owns(binding) && (part.writes(binding) || (regions[at].writes(binding) && !given.includes(binding))),
    );
    if (
      loose ||
      part.all.some((node) => model.facts.tieOf(node, part) || node.is("closure") || model.facts.isTiedToFrame?.(node))
    )
      yield obstacle("tied", row[at]);
    const unset = given.find((binding) => binding.owner === part.host && !part.hasValue(binding));
    if (unset) yield obstacle("unset", unset.name);
  }
  const places = rows.map(([place]) => place);
  return {
    values: row.map(({ text }, at) =>
      closure(
        takes.map(({ bindings }) => bindings[at].name),
        text,
      ),
    ),
    sort: "behaviour",
    takes,
    places,
    edits: (code) => places.map((place) => replacing(place, spaced(place, code))),
  };
}

function* argumentFor(
  model: Model,
  pattern: Pattern,
  rows: readonly Row[],
  core: Core | undefined,
  isShared: boolean,
  mayDefer: boolean,
): Proof<Argument> {
  const { facts, printer, limits } = model;
  const { regions } = pattern;
  const [row] = rows;
  const need = rows
    .flat()
    .map((node) => printer.wordingOf(node)?.need)
    .find((one) => one && one !== "may");
  const isCut = isShared || core?.texts.every((text) => WHOLE_NUMBER.test(text));
  if (core && (isCut || need))
    return yield* spliced(
      model,
      rows,
      core,
      need === "format" && !isCut && !row.some(({ text }) => text.includes("%")),
    );
  if (need === "must") yield obstacle("no-argument", ...row);
  const late = row.find((node, at) => !canComeEarly(model, regions[at], node, rows.length === 1));
  if (late && mayDefer && printer.closure) return yield* deferred(model, pattern, rows, printer.closure);
  if (late) yield obstacle(late.is("name") && !model.use(late) ? "type-unknown" : "too-early", late);
  const places = rows.map(([place]) => place);
  return {
    values: row.map(({ text }) => text),
    sort: !row.every(facts.isLiteral) ? "expression" : row.every((node) => node.is("string")) ? "text" : "literal",
    type: limits.typing && (yield* limits.typing.ofArgument(rows)),
    places,
    edits: (code) => places.map((place) => replacing(place, spaced(place, code))),
  };
}

/** One argument for each thing that differs, in the order in which the first copy meets them. */
export function* argumentsOf(model: Model, pattern: Pattern, mayDefer: boolean = false): Proof<Argument[]> {
  const cores = pattern.holes.map((hole) => coreOf(model, hole));
  const merged = new Map<string | number, Argument>();
  for (const [at, hole] of pattern.holes.entries()) {
    const core = cores[at];
    const isShared = cores.some(
      (other) => other && other !== core && other.texts.join("\n") === core?.texts.join("\n"),
    );
    const next = yield* argumentFor(model, pattern, hole, core, isShared, mayDefer);
    const key = next.sort === "text" || next.sort === "literal" ? next.values.join("\n") : at;
    const old = merged.get(key);
    const type = next.type?.kind === "scalar" ? next.type : old?.type;
    merged.set(
      key,
      old
        ? {
            ...old,
            type,
            places: [...old.places, ...next.places],
            edits: (code) => [...old.edits(code), ...next.edits(code)],
          }
        : next,
    );
  }
  // A sentence that is passed in scraps can no longer be read.
  const texts = [...merged.values()].flatMap(({ sort, places: [place] }) =>
    sort === "text" ? (place.closest((node) => node.is("string") && !node.parent.is("string")) ?? []) : [],
  );
  const cut = texts.find((text, at) => texts.indexOf(text) < at);
  return cut ? yield obstacle("no-argument", cut) : [...merged.values()];
}
