import type { Analysis, Copy, Redundancy } from "../data/analysis.js";
import type { DigestedFile } from "../data/digest.js";
import { mix } from "../data/hash.js";
import { placeOf } from "../data/lines.js";
import { outlineOf } from "../data/outline.js";
import { type Block, type FileReport, type Report, SCHEMA_VERSION, type Skipped } from "../data/report.js";
import type { Settings } from "../data/settings.js";
import type { Source } from "../data/source.js";
import { TOOL } from "../data/tool.js";
import type { Corpus } from "./corpus/corpus.js";
import type { Locator } from "./corpus/locator.js";
import type { Place } from "./corpus/place.js";
import { type ExcuseFor, excused, ownRedundancy } from "./excused.js";
import type { Repeat } from "./merger/types.js";
import { compareText, contentHash, copiesOf, describe, inReportOrder } from "./plan/choose/block.js";
import { joinLessons } from "./plan/choose/classes.js";
import { Credit } from "./plan/choose/credit.js";
import { plotOf } from "./score/plot.js";
import { tokenRedundancy } from "./score/redundancy.js";
import { fileTotals, sumTotals } from "./score/totals.js";
import { type SearchOptions, searchRepeats } from "./search-repeats.js";

export interface FindOptions extends SearchOptions {
  readonly excuseFor?: ExcuseFor;
  readonly skipped?: readonly Skipped[];
  readonly passedOver?: Readonly<Record<string, number>>;
}

/** With the corpus, in which slips are sought afterwards, since that must wait for a model. */
export type Found = Analysis & { readonly corpus: Corpus };

/** Finds the blocks among `files` and scores them. Pure, and the order of `files` does not matter. */
export function findBlocks(files: readonly DigestedFile[], settings: Settings, options: FindOptions = {}): Found {
  const { corpus, locator, proposals, repeats } = searchRepeats(files, settings, options);
  const blocks = blocksOf(corpus, locator, repeats, new Credit(corpus.size, proposals.spans));
  const scored = [...blocks].map(([block, repeat]) => {
    const { why, scored } = excused(corpus, repeat, options.excuseFor);
    if (why !== undefined) block.excused = why;
    return scored;
  });
  const counted = [...blocks].filter(([block]) => block.excused === undefined);
  const shares = tokenRedundancy(corpus, scored);
  let redundancy: Map<Block, Redundancy> | undefined;

  const places: Place[][] = corpus.files.map(() => []);
  const savings = new Float64Array(files.length);
  for (const [block, { copies }] of counted) {
    const own = copies.filter(({ start, end }) => corpus.given.subarray(start, end).includes(0));
    for (const copy of copies) places[corpus.file[copy.start]].push(copy);
    for (const copy of own) savings[corpus.file[copy.start]] += block.linesToSave / own.length;
  }
  const fileReports = corpus.files.map(
    ({ source, digest }, file): FileReport => ({
      path: source.path,
      language: source.language,
      role: source.role ?? "source",
      ...fileTotals(corpus, file, shares, savings[file]),
      compressionRatio:
        digest.tokenKind.length > 0 && settings.detectors.includes("compression")
          ? Number(digest.compressionRatio.toFixed(2))
          : null,
      lines: digest.lines,
      syntaxErrors: digest.syntaxErrors,
      ...(digest.syntaxErrors && { unparsedAt: placeOf(source, digest.unparsedLine) }),
      hiddenLines: digest.hiddenLines,
    }),
  );
  const report: Report = {
    schemaVersion: SCHEMA_VERSION,
    tool: TOOL,
    settings,
    ...sumTotals(
      fileReports,
      counted.reduce((sum, [block]) => sum + block.linesToSave, 0),
    ),
    files: fileReports.sort((one, other) => compareText(one.path, other.path)),
    blocks: [...blocks.keys()],
    skipped: (options.skipped ?? []).toSorted((one, other) => compareText(one.path, other.path)),
    passedOver: { ...options.passedOver },
  };
  const indexes = new Map(corpus.files.map(({ source }, file) => [source.path, file]));
  const fileAt = (path: string): number => indexes.get(path) as number;
  return {
    report,
    corpus,
    source: (path: string): Source => corpus.files[fileAt(path)].source,
    digest: (path: string) => corpus.files[fileAt(path)].digest,
    definedNames: (): string[] => files.flatMap(({ digest }) => outlineOf(digest).defines.map(({ name }) => name)),
    copies: (block: Block): Copy[] => copiesOf(corpus, locator, blocks.get(block) as Repeat),
    extents: (block: Block) =>
      (blocks.get(block) as Repeat).copies.map((copy) => {
        const base = corpus.fileStart[corpus.file[copy.start]];
        return { ...locator.copyRange(copy), firstStatement: copy.start - base, endStatement: copy.end - base };
      }),
    redundancyOf(block: Block): Redundancy {
      if (blocks.size === 1) return { added: report.redundantTokens, alone: report.redundantTokens };
      const all = redundancy ? [] : [...blocks.keys()];
      redundancy ??= new Map(Array.from(ownRedundancy(corpus, scored), (part, at) => [all[at], part]));
      return redundancy.get(block) as Redundancy;
    },
    plot: (path: string): Float32Array => plotOf(corpus, locator, fileAt(path), places[fileAt(path)], shares),
  };
}

/** Largest saving first. */
function blocksOf(corpus: Corpus, locator: Locator, repeats: readonly Repeat[], credit: Credit): Map<Block, Repeat> {
  const ids = new Set<number>();
  const blocks = repeats.map((found): [Block, Repeat] => {
    const repeat = inReportOrder(corpus, found);
    let hash = contentHash(corpus, repeat);
    while (ids.has(hash)) hash = mix(hash, 1);
    ids.add(hash);
    const id = (hash >>> 0).toString(16).padStart(8, "0");
    return [{ id, ...describe(corpus, locator, repeat, credit.detectorsOf(found.copies)) }, repeat];
  });
  blocks.sort(([one], [other]) => other.linesToSave - one.linesToSave);
  joinLessons(blocks.map(([block]) => block));
  return new Map(blocks);
}
