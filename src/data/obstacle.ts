/** Why a remedy cannot be carried out as it stands. `report/obstacle-text.ts` has a sentence for each. */
export type ObstacleKind =
  // The copies' tokens show these, so the hint names them.
  | "callee"
  | "method"
  | "field"
  | "type"
  | "operator"
  | "dependent"
  | "statement"
  | "extra"
  | "reordered"
  | "branches"
  | "half-statement"
  | "generator"
  | "static"
  | "jump"
  // Every node is of a known kind.
  | "unparsed"
  | "too-large"
  | "unknown"
  | "by-name"
  | "macro"
  | "directive"
  | "not-whole"
  | "not-in-function"
  | "layout"
  | "comments"
  // Every name means the same after the move, and every type can be passed.
  | "tied"
  | "apart"
  | "no-home"
  | "not-visible"
  | "two-variables"
  | "no-argument"
  | "no-parameter"
  | "does-more"
  | "other-function"
  | "types-differ"
  | "type-unknown"
  | "constant"
  | "not-passable"
  | "no-table"
  | "no-key"
  // Control goes the same way.
  | "new-loop"
  | "never-ends"
  | "exceptions"
  | "no-ladder"
  | "between"
  | "several-run"
  | "not-every-branch"
  // Every value is worked out to the same result.
  | "too-early"
  | "unset"
  | "condition"
  | "own-variable"
  | "results"
  // Nothing is reached another way, or ends sooner.
  | "shared"
  | "lifetime"
  // The result is an improvement.
  | "slip"
  | "too-many"
  | "too-little";

export interface Obstacle {
  readonly kind: ObstacleKind;
  /** The code that it concerns. */
  readonly code: readonly string[];
}

export const obstacle = (kind: ObstacleKind, ...about: readonly (string | { readonly text: string })[]): Obstacle => ({
  kind,
  code: about.map((one) => (typeof one === "string" ? one : one.text)),
});

/** Work that gives its result, or yields the first obstacle that it meets and is never resumed. */
export type Proof<Result = void> = Generator<Obstacle, Result, never>;

export function* eachOf<Item, Result>(
  items: readonly Item[],
  prove: (item: Item, index: number) => Proof<Result>,
): Proof<Result[]> {
  const results: Result[] = [];
  for (const [index, item] of items.entries()) results.push(yield* prove(item, index));
  return results;
}

/** The first of `proofs` that meets no obstacle. If all do, the first one's stands. */
export function* firstOf<Result>(proofs: readonly Proof<Result>[]): Proof<Result> {
  let first: Obstacle | undefined;
  for (const proof of proofs) {
    const step = proof.next();
    if (step.done) return step.value;
    first ??= step.value;
  }
  return yield first as Obstacle;
}
