// Proves the plans of a report's blocks, to show their code written once.

import type { Analysis, Outcome, Rewrites } from "../../../data/analysis.js";
import { groupBy, remembered } from "../../../data/collections.js";
import { offsetsIn } from "../../../data/lines.js";
import { obstacle } from "../../../data/obstacle.js";
import type { Block } from "../../../data/report.js";
import { holds, type LanguageName } from "../../../data/source.js";
import { type Modeller, modellerFor } from "../../semantics/model.js";
import { rewritesIn } from "./file.js";
import { hasProof } from "./prove.js";

/** `analysis` with rewrites, which are worked out a file at a time, when one of its blocks is first asked about. */
export async function withRewrites<Found extends Analysis>(
  analysis: Found,
  blocks: readonly Block[] = analysis.report.blocks,
): Promise<Found & { rewrites: Rewrites }> {
  const pathOf = ({ occurrences }: Block): string => occurrences[0].path;
  const wanted = new Set(
    blocks.filter((block) => hasProof(block.plan) && block.occurrences.every(({ path }) => path === pathOf(block))),
  );
  // A rewrite would pass the forgotten name as an argument, and make the bug look meant.
  const offsets = remembered((path: string) => offsetsIn(analysis.source(path)));
  const withheld = new Map<Block, Outcome>();
  for (const slip of analysis.report.slips ?? []) {
    const start = offsets(slip.path)(slip);
    for (const block of wanted) {
      if (pathOf(block) !== slip.path || !block.plan.copies.some((copy) => holds(copy, { start, end: start + 1 })))
        continue;
      withheld.set(block, { obstacle: obstacle("slip", slip.found) });
      wanted.delete(block);
    }
  }
  const byFile = groupBy(wanted, pathOf);
  const modellers = new Map<LanguageName, Modeller>();
  for (const language of new Set([...wanted].map(({ plan }) => plan.language)))
    modellers.set(language, await modellerFor(language));
  let definedNames: ReadonlySet<string> | undefined;
  const inFile = remembered((path: string) => {
    const source = analysis.source(path);
    definedNames ??= new Set(analysis.definedNames());
    return rewritesIn(source, byFile.get(path) ?? [], modellers.get(source.language) as Modeller, definedNames);
  });
  const rewrites: Rewrites = {
    of: (block: Block): Outcome =>
      (wanted.has(block) && inFile(pathOf(block)).outcomes.get(block)) || withheld.get(block) || {},
    patch: (path: string) => (byFile.has(path) ? inFile(path).patch : []),
  };
  return { ...analysis, rewrites };
}
