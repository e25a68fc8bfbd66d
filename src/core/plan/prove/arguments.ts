// Turns holes into arguments. An argument is worked out once, and before the copy begins, so it must not matter how
// often or when: either it is steady, or it is the first thing that the copy works out anyway.
import type { Argument, Dialect, Passage, Wording } from "./dialect.js";
import { type Edit, replacing } from "./edits.js";
import { usesIn } from "./passages.js";
import { contrasted, quoted, refuse } from "./refusal.js";
import { hasValueAt } from "./traffic.js";
import { allSame, holds, type Node } from "./tree.js";
import { type Hole, type Pattern, writes } from "./unify.js";

/** Whether `node` has one value throughout the copy at `index`, and working it out can do no harm. */
export function isSteady(dialect: Dialect, pattern: Pattern, index: number, node: Node): boolean {
  if (dialect.isLiteral(node)) return true;
  const variable = dialect.useOf(node)?.variable;
  if (!variable) return dialect.isHarmless(node) && node.parts.every((part) => isSteady(dialect, pattern, index, part));
  const passage = pattern.passages[index];
  const mayChange = writes(pattern, index, variable) || (variable.isVolatile && dialect.reachesFar(passage));
  return !mayChange && hasValueAt(dialect, passage, variable);
}

/** What runs before `node` within the passage; absent if it may run other than exactly once. */
function runBefore(dialect: Dialect, passage: Passage, node: Node): Node[] | undefined {
  const before: Node[] = [];
  let inner = node;
  for (; !passage.nodes.includes(inner); inner = inner.parent) {
    const control = dialect.control(inner.parent) ?? { is: "sequence", parts: inner.parent.parts };
    let always: readonly (Node | undefined)[] = [];
    if (control.is === "choice") always = [control.rungs[0].test];
    else if (control.is === "loop") always = control.start ?? [];
    else if ("parts" in control) always = control.parts;
    if (!always.includes(inner)) return undefined;
    before.push(...always.slice(0, always.indexOf(inner)).filter((part) => part !== undefined));
  }
  return [...before, ...passage.nodes.slice(0, passage.nodes.indexOf(inner))];
}

function comesFirst(dialect: Dialect, pattern: Pattern, index: number, node: Node): boolean {
  const passage = pattern.passages[index];
  const hasCall = dialect.reachesFar({ ...passage, nodes: [node] }) || /\w\s*\(/.test(node.text);
  const isIdle = (earlier: Node): boolean => {
    const { target, value } = dialect.assignmentIn(earlier) ?? {};
    if (target && value) return dialect.useOf(target)?.variable.isWatched !== true && isIdle(value);
    // Looking a name up, as in `self.items.append(…)`, changes nothing that the hole could see.
    if (/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(earlier.text) && !/statement/.test(earlier.type))
      return !hasCall || (earlier.children.length === 0 && !dialect.useOf(earlier)?.variable.isVolatile);
    return isSteady(dialect, pattern, index, earlier);
  };
  const isUntouched = usesIn(dialect, { nodes: [node] }).every(
    ({ variable, access }) => access === "read" && !writes(pattern, index, variable),
  );
  return isUntouched && (runBefore(dialect, passage, node)?.every(isIdle) ?? false);
}

/** Whether it is a new list or dictionary of literals, made at most once. */
function isFresh(dialect: Dialect, passage: Passage, node: Node): boolean {
  const isData = (part: Node): boolean =>
    dialect.isLiteral(part) || (/^(?:list|dictionary|pair|tuple)$/.test(part.type) && part.parts.every(isData));
  return (
    isData(node) && !node.ancestors().some((outer) => holds(passage, outer) && dialect.control(outer)?.is === "loop")
  );
}

function checkEarly(dialect: Dialect, pattern: Pattern, { places }: Hole): void {
  const [row] = places;
  const late = row.find(
    (node, index) =>
      !isSteady(dialect, pattern, index, node) &&
      !(
        places.length === 1 &&
        (comesFirst(dialect, pattern, index, node) || isFresh(dialect, pattern.passages[index], node))
      ),
  );
  if (!late) return;
  if (/^[\w:]+$/.test(late.text) && !dialect.useOf(late)) refuse(`this file does not show what ${quoted(late)} is`);
  refuse(`an argument is worked out once, before the copy runs, and ${quoted(late)} may not be the same then`);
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

function coreOf(dialect: Dialect, { places }: Hole): Core | undefined {
  const rows = places.map((row) => row.map((node) => dialect.wordingOf(node)));
  if (!rows.every((row) => row.every((one) => one !== undefined))) return undefined;
  const texts = rows[0].map(({ start, end }) => dialect.tree.text.slice(start, end));
  if (!allSame(rows.flat().map(({ quote }) => quote)) || texts.some((text) => /\\[^nt"'\\]|\n/.test(text)))
    return undefined;
  const lists = texts.map((text): string[] => text.match(PIECES) ?? []);
  const shared = (take: (list: string[]) => string | undefined, drop: (list: string[]) => void): number => {
    let length = 0;
    for (; lists.every((list) => list.length > 1) && allSame(lists.map(take)); lists.forEach(drop))
      length += (take(lists[0]) as string).length;
    return length;
  };
  const before = shared(
    (list) => list[0],
    (list) => list.shift(),
  );
  const after = shared(
    (list) => list.at(-1),
    (list) => list.pop(),
  );
  const cores = lists.map((list) => list.join(""));
  return cores.some((core) => /[%{}]/.test(core))
    ? undefined
    : { texts: cores, before, after, wordings: rows.map((row) => row[0]) };
}

function spliced(dialect: Dialect, { places }: Hole, core: Core, isWhole: boolean): Argument {
  const isNumber = !isWhole && core.texts.every((text) => WHOLE_NUMBER.test(text));
  const [first] = core.wordings;
  const whole = places[0].map((node) => node.text);
  return {
    values: isWhole ? whole : core.texts.map((text) => (isNumber ? text : first.quote + text + first.quote)),
    type: dialect.typeOfText(isNumber, places.flat()),
    places: places.map((row) => row[0]),
    edits: (code: string): Edit[] =>
      core.wordings.flatMap((wording) => {
        const range = isWhole ? wording : { start: wording.start + core.before, end: wording.end - core.after };
        return wording.splice(range, code, isNumber);
      }),
  };
}

function argumentFor(
  dialect: Dialect,
  pattern: Pattern,
  hole: Hole,
  cores: readonly (Core | undefined)[],
  core?: Core,
): Argument {
  const [row] = hole.places;
  const need = hole.places.map((place) => dialect.wordingOf(place[0])?.need).find((one) => one && one !== "may");
  if (core) {
    const key = core.texts.join("\n");
    const isShared = cores.some((other) => other !== core && other?.texts.join("\n") === key);
    const counts = core.texts.every((text) => WHOLE_NUMBER.test(text));
    const isPlain = !row.some(({ text }) => text.includes("%"));
    if (isShared || counts || need)
      return spliced(dialect, hole, core, need === "format" && isPlain && !isShared && !counts);
  }
  if (need === "must") refuse(`the texts ${contrasted(row)} cannot be passed as they stand`);
  checkEarly(dialect, pattern, hole);
  const places = hole.places.map((place) => place[0]);
  return {
    values: row.map(({ text }) => text),
    type: dialect.typeFor(hole.places),
    places,
    edits: (code: string): Edit[] => places.map((place) => replacing(place, spaced(dialect, place, code))),
  };
}

/** Keeps a name from running into a keyword, as in `return"yes"`. */
function spaced({ tree: { text } }: Dialect, { start, end }: Node, code: string): string {
  return (/\w/.test(text[start - 1] ?? "") ? " " : "") + code + (/\w/.test(text[end] ?? "") ? " " : "");
}

/** One argument for each thing that differs, in the order in which the first copy meets them. */
export function argumentsOf(dialect: Dialect, pattern: Pattern): Argument[] {
  const cores = pattern.holes.map((hole) => coreOf(dialect, hole));
  const merged: Argument[] = [];
  pattern.holes.forEach((hole, at) => {
    const next = argumentFor(dialect, pattern, hole, cores, cores[at]);
    const isText = (one: Argument): boolean => one.values.every((value) => /^["'\d]/.test(value) && !/\(/.test(value));
    const same = merged.findIndex((one) => isText(one) && one.values.join("\n") === next.values.join("\n"));
    if (same < 0) merged.push(next);
    else {
      const old = merged[same];
      const edits = (code: string): Edit[] => [...old.edits(code), ...next.edits(code)];
      merged[same] = {
        ...old,
        type: next.type?.kind === "scalar" ? next.type : old.type,
        places: [...old.places, ...next.places],
        edits,
      };
    }
  });
  return merged;
}
