import { type Command, type Cost, measure, type Outcome } from "./measure.js";

export interface Contender {
  /** Called before each run, outside its time. */
  command(): Command;
  /** Called after each run, to read what it printed. */
  inspect?(outcome: Outcome): void;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median cost of each contender. They run in turn, so that a busy spell of the machine falls on all alike. */
export async function inTurn(contenders: readonly Contender[], runs: number): Promise<Cost[]> {
  const costs: Cost[][] = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, { command, inspect }] of contenders.entries()) {
      const outcome = await measure(command());
      inspect?.(outcome);
      costs[index].push(outcome);
    }
  }
  return costs.map((all) => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    megabytes: median(all.map(({ megabytes }) => megabytes)),
  }));
}
