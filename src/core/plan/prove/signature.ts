// What the languages' helpers have in common.
import type { Dialect, Helper } from "./dialect.js";
import type { Edit } from "./edits.js";
import type { Node } from "./tree.js";

export type NamedHandling = Helper["handlings"][number];
export type Parameter = NamedHandling | Helper["supplied"][number];

/** The parameters, as the body first uses them; those that only carry a result out come last. */
export function inOrderOfUse({ handlings, supplied }: Helper): Parameter[] {
  const isOutput = (one: Parameter): boolean =>
    "slot" in one && one.passing === "reference" && one.type?.kind === "scalar";
  const startOf = (one: Parameter): number => ("slot" in one ? one.slot.places[0][0] : one.places[0]).start;
  return [...handlings.filter(({ passing }) => passing !== "local"), ...supplied].sort(
    (one, other) => Number(isOutput(one)) - Number(isOutput(other)) || startOf(one) - startOf(other),
  );
}

/** The edits that make the first copy the helper's body. */
export function renamings(
  { handlings, supplied }: Helper,
  rename: (place: Node, handling: NamedHandling) => Edit,
): Edit[] {
  return [
    ...handlings.flatMap((handling) => handling.slot.places.map((row) => rename(row[0], handling))),
    ...supplied.flatMap((one) => one.edits(one.name)),
  ];
}

/** Turns the first copy's last statement into the `return`, if that is the only place that has the one result. */
export function directReturn(dialect: Dialect, { pattern, handlings }: Helper): Edit | undefined {
  const last = pattern.passages[0].nodes.at(-1) as Node;
  const results = handlings.filter(({ isReturned }) => isReturned);
  const { target, value } = dialect.assignmentIn(last) ?? {};
  const [{ places = [] } = {}] = results.map(({ slot }) => slot);
  const isOnlyPlace = results.length === 1 && places.length === 1 && places[0][0] === target;
  return isOnlyPlace && value && !/assignment|yield/.test(value.type)
    ? { start: last.start, end: value.start, text: "return " }
    : undefined;
}
