// Anti-unification (Plotkin, 1970): walks the copies' trees side by side, and finds the one pattern that gives each
// copy when its slots and holes are filled in. Anything else that differs refuses the rewrite.
import type { Dialect, Passage, Use, Variable } from "./dialect.js";
import { contrasted, quoted, refuse } from "./refusal.js";
import { allSame, holds, type Node, spelling } from "./tree.js";

/** A row has one node for each copy. */
export type Row = readonly Node[];

/** The variables that play one part, one for each copy. */
export interface Slot {
  readonly variables: readonly Variable[];
  readonly places: Row[];
  isWritten: boolean;
}

/** The smallest whole expressions that differ, at each place where they do. */
export interface Hole {
  readonly places: Row[];
}

export interface Pattern {
  readonly passages: readonly Passage[];
  readonly slots: readonly Slot[];
  readonly holes: readonly Hole[];
  /** Where types differ. */
  readonly types: readonly Row[];
}

interface Finding {
  readonly is: "slot" | "hole" | "type";
  readonly row: Row;
}

export function unify(dialect: Dialect, passages: readonly Passage[]): Pattern {
  if (!allSame(passages.map(({ nodes }) => nodes.length))) refuse("some copies have statements that others lack");
  const found: Finding[] = [];
  let mismatch: Row = [];

  const matchAll = (lists: readonly (readonly Node[])[]): boolean =>
    allSame(lists.map(({ length }) => length)) && lists[0].every((_, at) => match(lists.map((list) => list[at])));

  function matchParts(row: Row): boolean {
    const isOneType = allSame(row.map(({ type }) => type));
    if (row.some((node) => node.children.length === 0 || dialect.isAtom(node))) {
      if (row.every((node) => dialect.useOf(node))) return found.push({ is: "slot", row }) > 0;
      return !row.some((node) => dialect.useOf(node)) && allSame(row.map(spelling));
    }
    if (isOneType) return matchAll(row.map(({ children }) => children));
    // Braces around one statement change nothing.
    const bare = row.map((node) =>
      node.text.startsWith("{") && dialect.statementsIn(node)?.length === 1 ? node.last : node,
    );
    if (bare.some((node, at) => node !== row[at]))
      return !bare.some(({ type }) => type.endsWith("declaration")) && match(bare);
    // `int total = 0;` is `total = 0;` with a variable of its own.
    const assignments = row.map((node) => dialect.assignmentIn(node));
    return assignments.every((one) => one !== undefined) && matchAll(assignments.map((one) => [one.target, one.value]));
  }

  function match(row: Row): boolean {
    const [known, before] = [found.length, mismatch];
    if (matchParts(row)) return true;
    const isValue = row.every((node) => dialect.isValue(node) && !passages.some(({ nodes }) => nodes[0] === node));
    if (!isValue && !row.every((node) => dialect.isType(node))) {
      if (mismatch === before) mismatch = row;
      return false;
    }
    found.length = known;
    mismatch = before;
    return found.push({ is: isValue ? "hole" : "type", row }) > 0;
  }

  if (!matchAll(passages.map(({ nodes }) => nodes))) refuse(`no argument can stand for ${contrasted(mismatch)}`);
  const rows = (kind: Finding["is"]): Row[] => found.filter(({ is }) => is === kind).map(({ row }) => row);
  const pattern = {
    passages,
    slots: slotsOf(dialect, rows("slot")),
    holes: holesOf(dialect, rows("hole")),
    types: rows("type"),
  };
  checkSlots(pattern);
  return pattern;
}

function slotsOf(dialect: Dialect, rows: readonly Row[]): Slot[] {
  const slots: Slot[] = [];
  for (const row of rows) {
    const uses = row.map((node) => dialect.useOf(node) as Use);
    let slot = slots.find(({ variables }) => variables.every((variable, at) => variable === uses[at].variable));
    if (!slot) {
      slot = { variables: uses.map(({ variable }) => variable), places: [], isWritten: false };
      slots.push(slot);
    }
    slot.places.push(row);
    slot.isWritten ||= uses.some(({ access }) => access !== "read");
  }
  return slots;
}

function holesOf(dialect: Dialect, rows: readonly Row[]): Hole[] {
  const holes = new Map<string, Hole>();
  for (const row of rows) {
    // Two names that read alike may be two variables.
    const scopes = row.flatMap((node) => node.all().map((name) => dialect.useOf(name)?.variable.uses[0].node.start));
    const key = JSON.stringify([row.map(spelling), scopes]);
    holes.set(key, { places: [...(holes.get(key)?.places ?? []), row] });
  }
  return [...holes.values()];
}

/** A variable that a copy writes must be one slot, or a write to one parameter would miss the other. */
function checkSlots({ slots }: Pattern): void {
  for (const slot of slots.filter(({ isWritten }) => isWritten)) {
    const twice = slot.variables.find((variable, at) =>
      slots.some((other) => other !== slot && other.variables[at] === variable),
    );
    if (twice) refuse(`one copy uses ${quoted(twice.name)} where another uses two variables`);
  }
}

export const isOneVariable = ({ variables }: Slot): boolean => allSame(variables);

export const isDeclaredIn = (passage: Passage, { declaration }: Variable): boolean =>
  declaration !== undefined && holds(passage, declaration);

/** Whether the copy at `index` writes the variable. */
export const writes = ({ slots }: Pattern, index: number, variable: Variable): boolean =>
  slots.some(({ isWritten, variables }) => isWritten && variables[index] === variable);
