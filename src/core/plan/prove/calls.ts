// What takes the place of a copy that becomes a call, of a new function or of one that is there.
import { eachOf, obstacle, type Proof } from "../../../data/obstacle.js";
import type { Generic } from "../../../languages/limits.js";
import type { Binding, Type } from "../../../languages/semantics.js";
import type { Model } from "../../semantics/model.js";
import type { Region } from "../../semantics/region.js";

const isVoid = (type: Type | undefined): boolean => type?.name === "void" && !type.pointer;

/** Whether the regions return. A function cannot make any other jump for its caller, nor that one on some paths only. */
export function* returnsOf(regions: readonly Region[]): Proof<boolean> {
  const jumps = regions.flatMap((region) => region.jumps);
  const canReturn = jumps.length === 0 || regions.every((region) => region.endsFunction || !region.completes);
  const stuck = jumps.find(({ kind }) => kind !== "return") ?? (canReturn ? undefined : jumps[0]);
  if (stuck) yield obstacle("jump", stuck.kind);
  // After a call, a compiler would miss the `return` that such a copy made needless.
  if (jumps.length === 0 && !regions[0].completes) yield obstacle("never-ends");
  return jumps.length > 0;
}

/** The type that the regions' own functions return, for a function that returns in their stead. */
export function* returnTypeOf(
  { limits: { typing } }: Model,
  regions: readonly Region[],
  generic?: Generic,
): Proof<Type | undefined> {
  if (!typing) return undefined;
  const type = yield* typing.common(yield* eachOf(regions, ({ host }) => typing.resultOf(host)), "return", generic);
  return isVoid(type) || !regions.some(({ completes }) => completes) ? type : yield obstacle("jump", "return");
}

export function* returning(
  { printer, facts }: Model,
  region: Region,
  call: string,
  type: Type | undefined,
): Proof<string[]> {
  if (!isVoid(type)) return [printer.statement(`return ${call}`)];
  if (!facts.statementsIn(region.nodes[0].parent)) yield obstacle("layout");
  return (region.endsFunction ? [call] : [call, "return"]).map(printer.statement);
}

/** `declared` are the variables that the lines before the call declare. */
export function assigning(
  { printer }: Model,
  region: Region,
  call: string,
  results: readonly Binding[],
  declared: readonly Binding[] = [],
): string {
  const targets = results
    .filter((binding) => declared.includes(binding) || !region.owns(binding))
    .map((binding) =>
      region.declares(binding) && !declared.includes(binding) ? printer.declaring(binding) : binding.name,
    );
  return printer.statement(targets.length > 0 ? `${targets.join(", ")} = ${call}` : call);
}
