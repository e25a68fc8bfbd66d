// Anti-unification (Plotkin, 1970): walks the copies' trees side by side, and finds the one pattern that gives each
// copy when its slots and holes are filled in. A plan's own holes cannot stand in for this: they come from the digest,
// which respells code, and a patch must rest on the code as it is written.
import { addTo, allSame } from "../../../data/collections.js";
import { obstacle, type Proof } from "../../../data/obstacle.js";
import type { Row, Slot } from "../../../languages/limits.js";
import type { Use } from "../../../languages/semantics.js";
import type { Node } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import type { Region } from "../../semantics/region.js";

export interface Pattern {
  readonly regions: readonly Region[];
  readonly slots: readonly Slot[];
  /** The smallest whole expressions that differ: for each, the places where it stands. */
  readonly holes: readonly (readonly Row[])[];
  /** Where types differ. */
  readonly types: readonly Row[];
}

/** The code without its layout and comments, to compare by. */
export const spelling = (node: Node): string =>
  node.isLeaf || node.is("string") || !node.parts.length ? node.text : node.children.map(spelling).join(" ");

export function* unify(model: Model, regions: readonly Region[]): Proof<Pattern> {
  const { facts } = model;
  if (!allSame(regions.map(({ nodes }) => nodes.length))) yield obstacle("extra");
  const found: { readonly is: "slot" | "hole" | "type"; readonly row: Row }[] = [];
  let mismatch: Row = [];

  const matchAll = (lists: readonly (readonly Node[])[]): boolean =>
    allSame(lists.map(({ length }) => length)) && lists[0].every((_, at) => match(lists.map((list) => list[at])));
  // A tuple of literals is one too, but its parts may differ by themselves.
  const isAtom = (node: Node): boolean =>
    node.isLeaf || !!facts.isAtom?.(node) || (facts.isLiteral(node) && !node.is("data"));

  function matchParts(row: Row): boolean {
    if (row.some(isAtom)) {
      if (row.every((node) => model.use(node))) return found.push({ is: "slot", row }) > 0;
      return (
        !row.some((node) => model.use(node)) &&
        allSame(row.map((node) => (node.is("value") ? spelling(node) : node.text)))
      );
    }
    if (allSame(row.map(({ type }) => type))) return matchAll(row.map(({ children }) => children));
    // Braces around one statement change nothing.
    const bare = row.map((node) => (node.is("block") && node.parts.length === 1 ? node.last : node));
    if (bare.some((node, at) => node !== row[at])) return !bare.some((node) => node.is("declaration")) && match(bare);
    // `int total = 0;` is `total = 0;` with a variable of its own.
    const assignments = row.map((node) => facts.assignmentIn(node));
    return assignments.every((one) => one !== undefined) && matchAll(assignments.map((one) => [one.target, one.value]));
  }

  function match(row: Row): boolean {
    const [known, before] = [found.length, mismatch];
    if (matchParts(row)) return true;
    const isValue = row.every((node) => facts.isValue(node) && !regions.some(({ nodes }) => nodes[0] === node));
    if (!isValue && !row.every((node) => facts.isType?.(node))) {
      if (mismatch === before) mismatch = row;
      return false;
    }
    found.length = known;
    mismatch = before;
    return found.push({ is: isValue ? "hole" : "type", row }) > 0;
  }

  if (!matchAll(regions.map(({ nodes }) => nodes))) yield obstacle("no-argument", ...mismatch);
  const rows = (kind: string): Row[] => found.filter(({ is }) => is === kind).map(({ row }) => row);
  const slots = slotsOf(model, rows("slot"));
  // A variable that a copy writes must be one slot, or a write to one parameter would miss the other.
  for (const slot of slots.filter(({ isWritten }) => isWritten)) {
    const twice = slot.bindings.find((binding, at) =>
      slots.some((other) => other !== slot && other.bindings[at] === binding),
    );
    if (twice) yield obstacle("two-variables", twice.name);
  }
  return { regions, slots, holes: holesOf(model, rows("hole")), types: rows("type") };
}

function slotsOf(model: Model, rows: readonly Row[]): Slot[] {
  const slots: Slot[] = [];
  for (const row of rows) {
    const uses = row.map((node) => model.use(node) as Use);
    let slot = slots.find(({ bindings }) => bindings.every((binding, at) => binding === uses[at].binding));
    if (!slot) {
      slot = { bindings: uses.map(({ binding }) => binding), places: [], isWritten: false };
      slots.push(slot);
    }
    slot.places.push(row);
    slot.isWritten ||= uses.some(({ access }) => access !== "read");
  }
  return slots;
}

function holesOf(model: Model, rows: readonly Row[]): Row[][] {
  const holes = new Map<string, Row[]>();
  // Two names that read alike may be two variables.
  for (const row of rows)
    addTo(
      holes,
      JSON.stringify([
        row.map(spelling),
        model.usesIn(row).map(({ binding }) => binding.declarator?.start ?? binding.owner.start),
      ]),
      row,
    );
  return [...holes.values()];
}

/** Whether each copy's variable begins and ends in that copy. */
export const isOwn = ({ regions }: Pattern, { bindings }: Slot): boolean =>
  bindings.every((binding, at) => regions[at].owns(binding));
