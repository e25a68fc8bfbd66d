// What became of each block between two hand-ins. The gate's trace follows their statements through moves and renames.
import { addTo, groupBy } from "../data/collections.js";
import type { Block } from "../data/report.js";
import { trace } from "../gate/trace.js";
import { UNTRACED, type Version, versionsOf } from "../gate/versions.js";
import type { Marked } from "./common.js";
import type { Before, Submission } from "./types.js";

/** Ways to know a student again, the surest first. Course systems number their students afresh for each assignment. */
const KEYS: readonly ((submission: Submission) => string)[] = [
  ({ id, name }) => JSON.stringify([id, name]),
  ({ members = [] }) =>
    members
      .map(({ email, number }) => email?.toLowerCase() ?? number ?? "")
      .sort()
      .join(""),
  ({ name }) => name.toLowerCase(),
];

/** For each of `now`, that student's earlier work. Namesakes whom nothing tells apart get none. */
export function pairUp(now: readonly Marked[], earlier: readonly Marked[]): Map<Marked, Marked> {
  const pairs = new Map<Marked, Marked>();
  for (const keyOf of KEYS) {
    const paired = new Set([...pairs].flat());
    const [news, olds] = [now, earlier].map((all) =>
      groupBy(
        all.filter((one) => !paired.has(one)),
        ({ submission }) => keyOf(submission),
      ),
    );
    for (const [key, [one, namesake]] of news) {
      const found = olds.get(key);
      if (key && !namesake && found?.length === 1) pairs.set(one, found[0]);
    }
  }
  return pairs;
}

/** Each copy of each block that counts, as the numbers of its statements among those of all the files. */
function copiesIn({ submission, analysis }: Marked, versions: ReadonlyMap<string, Version>): Map<Block, number[][]> {
  const blocks = submission.blocks.filter(({ excused }) => excused === undefined);
  return new Map(
    blocks.map((block) => [
      block,
      (analysis?.extents(block) ?? []).map(({ firstStatement, endStatement }, at) => {
        const { base } = versions.get(block.occurrences[at].path) as Version;
        return Array.from({ length: endStatement - firstStatement }, (_, offset) => base + firstStatement + offset);
      }),
    ]),
  );
}

/** A block is kept if two of its copies are, for the most part, what was left of one earlier block. */
export function changeSince(earlier: Marked, now: Marked): Before | undefined {
  const { score, mark } = earlier.submission;
  if (score === null || now.submission.score === null) return undefined;
  const traced = trace(earlier.files, now.files);
  const origins = [...traced.values()].flatMap(({ link }) => [...link]);
  const olds = copiesIn(earlier, versionsOf(earlier.files));
  const holders = new Map<number, Block[]>();
  for (const [block, copies] of olds) for (const statement of new Set(copies.flat())) addTo(holders, statement, block);
  const survivors = new Set<Block>();
  const news = copiesIn(now, traced);
  const added = [...news].filter(([block, copies]) => {
    const sources = copies.flatMap((statements) => {
      const found = statements.flatMap((statement) => holders.get(origins[statement] ?? UNTRACED) ?? []);
      const shortest = (old: Block): number => Math.min(statements.length, olds.get(old)?.[0].length ?? 0);
      return [...groupBy(found, (old) => old)].flatMap(([old, { length }]) => (2 * length >= shortest(old) ? old : []));
    });
    const kept = [...olds.keys()].filter(
      (old) => old.id === block.id || sources.indexOf(old) < sources.lastIndexOf(old),
    );
    for (const old of kept) survivors.add(old);
    return kept.length === 0;
  });
  const fixed = [...olds.keys()].filter((block) => !survivors.has(block));
  return {
    score,
    mark,
    fixed: fixed.length,
    kept: news.size - added.length,
    added: added.length,
    fixedBlocks: fixed.map(({ id, occurrences, linesToSave }) => ({ id, occurrences, linesToSave })),
    addedBlocks: added.map(([{ id }]) => id),
  };
}
