import { findBlocks } from "../core/find-blocks.js";
import { sumTotals } from "../core/score/totals.js";
import type { Analysis } from "../data/analysis.js";
import type { DigestedFile } from "../data/digest.js";
import { UsageError } from "../data/errors.js";
import type { FileReport, Skipped, Slip } from "../data/report.js";
import type { Settings } from "../data/settings.js";
import type { Role } from "../data/source.js";
import type { Selection } from "../input/selection.js";
import { type BlobDigestOptions, BlobDigests, NOT_IN_CLONE } from "./blob-digests.js";
import { writesTooLittle } from "./copy-size.js";
import type { Blob } from "./git/blobs.js";
import type { Change, Repository, Tree } from "./git/repository.js";
import { type NewBlock, newBlocksOf } from "./new-blocks.js";
import { slipsOf } from "./new-slips.js";
import { TreeFiles } from "./tree-files.js";
import { Fate, fatesOf } from "./written.js";

export interface ReviewRequest extends Selection, Pick<BlobDigestOptions, "cwd" | "jobs" | "cache" | "onProgress"> {
  readonly settings: Settings;
  /** The files in which a new copy counts, and with which it is compared. */
  readonly gateRoles: readonly Role[];
  /** A block counts if what the change adds to it could be this many lines shorter. */
  readonly minSaving: number;
  /** Whether a new copy counts in this file, for those who watch a part of the repository. */
  isWatched(path: string): boolean;
  /** Whether to score the changed files too, which takes a search from all their statements. */
  readonly scores: boolean;
  readonly slips: boolean;
}

export interface Review {
  /** Its blocks are those of `added`. With `scores`, its files are the changed ones, compared with all the others. */
  readonly analysis: Analysis;
  /** The files that were only compared with. Their repeats among each other are not sought, so they have no score. */
  readonly unchanged: FileReport[];
  readonly added: readonly NewBlock[];
  /** Those in the lines that the change adds, if they were sought. The analysis also has those of the other copies. */
  readonly slips: Slip[] | undefined;
  /** The changed files that could not be checked, and the others that this clone lacks. */
  readonly unchecked: Skipped[];
  /** Whether no file differs from a parent. */
  readonly isEmpty: boolean;
  /** If no changed file was read: those that are in other languages. */
  readonly foreign: readonly string[];
}

/** Finds the repetition that `change` adds. */
export async function review(repository: Repository, change: Change, request: ReviewRequest): Promise<Review> {
  const { tree } = change;
  const { settings } = request;
  const treeFiles = new TreeFiles(repository.root, request);
  const digests = new BlobDigests(repository, { ...request, ...treeFiles.filter, suppressions: settings.suppressions });
  const takes = treeFiles.takesFrom(tree);
  const parents = change.parents.length > 0 ? change.parents : [new Map()];
  const differences = parents.map((parent) => {
    const after = blobsOf(tree, parent).filter(({ path }) => takes(path));
    return { after, before: oldVersions(parent, tree, after, treeFiles) };
  });
  const changed = differences[0].after.filter(({ id, path }) => parents.every((parent) => parent.get(path) !== id));

  const versions = changed.length > 0 ? differences.flatMap(({ before, after }) => [...before, ...after]) : [];
  const isGated = (role: Role = "source"): boolean => request.gateRoles.includes(role);
  let touched = new Map<string, Uint8Array>();
  const fatesAmong = async (isTraced: (role?: Role) => boolean): Promise<Map<string, Uint8Array>> => {
    await digests.load(versions, isTraced);
    const lacking = digests.skipped(versions).find(({ reason }) => reason === NOT_IN_CLONE);
    if (lacking) throw new UsageError(`${lacking.path}: a version of it is not in this clone; clone without --filter`);
    const judged = digests
      .files(changed)
      .filter(({ source }) => isGated(source.role) && request.isWatched(source.path));
    touched = fatesOf(
      judged,
      differences.map(({ before, after }) => ({ before: digests.files(before), after: digests.files(after) })),
    );
    const fates = new Map([...touched].filter(([, each]) => each.includes(Fate.Written)));
    return writesTooLittle(judged, fates, request.minSaving) ? new Map() : fates;
  };
  let fates = await fatesAmong(isGated);
  // What seems new may have been moved out of a test, so only now are the changed tests worth parsing.
  if (fates.size > 0 && !digests.hasLoaded(versions)) fates = await fatesAmong(() => true);

  const isScored = request.scores && changed.length > 0;
  const others = settings.scope !== "file" && (fates.size > 0 || isScored);
  const all = others ? blobsOf(tree).filter(({ path }) => takes(path)) : changed;
  await digests.load(all, isScored ? undefined : isGated);
  if (others) digests.remember();
  const files = digests.files(all);
  const changedFiles = digests.files(changed);
  const skipped = digests.skipped(all);
  const absent = skipped.filter(({ reason }) => reason === NOT_IN_CLONE);

  const conflicts = (change.conflicts ?? [])
    .filter(takes)
    .map((path) => ({ path: digests.shown(path), reason: "it has an unresolved conflict" }));

  const compared = fates.size > 0 ? files.filter(({ source }) => isGated(source.role)) : [];
  const focus = new Map([...fates].map(([path, each]) => [path, each.map((fate) => Number(fate === Fate.Written))]));
  const found = findBlocks(compared, settings, { focus, skipped });
  const added = newBlocksOf(found, compared, fates).filter(({ lines }) => lines >= request.minSaving);
  const scored = isScored ? findBlocks(files, settings, { focus: wholeFiles(changedFiles), skipped }) : found;
  const slips = request.slips ? await slipsOf(found.corpus, changedFiles, touched, settings) : undefined;
  scored.report.slips = slips?.all;
  return {
    ...narrowed(scored, found, changedFiles, added),
    slips: slips?.added,
    added,
    unchecked: [...digests.skipped(changed), ...absent, ...conflicts],
    isEmpty: parents.some((parent) => parent.size === tree.size && blobsOf(tree, parent).length === 0),
    foreign:
      changedFiles.length > 0
        ? []
        : foreignIn(tree, parents, treeFiles).filter((path) => request.isWatched(digests.shown(path))),
  };
}

function foreignIn(tree: Tree, parents: readonly Tree[], treeFiles: TreeFiles): string[] {
  const changed = [...tree].filter(([path, id]) => parents.every((parent) => parent.get(path) !== id));
  return changed.map(([path]) => path).filter((path) => treeFiles.isForeign(path));
}

const wholeFiles = (files: readonly DigestedFile[]): Map<string, true> =>
  new Map(files.map(({ source }) => [source.path, true]));

/** The changed files as `scored` has them, with the new blocks as `found` has them. */
function narrowed(
  scored: Analysis,
  found: Analysis,
  changed: readonly DigestedFile[],
  added: readonly NewBlock[],
): Pick<Review, "analysis" | "unchanged"> {
  const { report } = scored;
  const paths = wholeFiles(changed);
  const files = report.files.filter(({ path }) => paths.has(path));
  const linesToSave = files.reduce((sum, file) => sum + file.linesToSave, 0);
  const cut = new Map(added.map(({ block, copies }) => [block, copies]));
  // In place, since the analysis knows its blocks by their identity.
  for (const { block, occurrences } of added) block.occurrences = occurrences;
  return {
    analysis: {
      ...found,
      report: { ...report, ...sumTotals(files, linesToSave), files, blocks: [...cut.keys()] },
      // A change that is too small for blocks was not compared, but may have a slip to quote.
      source: (path) => changed.find(({ source }) => source.path === path)?.source ?? scored.source(path),
      plot: scored.plot,
      copies: (block) => cut.get(block) ?? found.copies(block),
    },
    unchanged: report.files.filter(({ path }) => !paths.has(path)).map((file) => ({ ...file, score: null })),
  };
}

/** The files of `tree` that are not the same in `other`. */
function blobsOf(tree: Tree, other?: Tree): Blob[] {
  return [...tree].filter(([path, id]) => other?.get(path) !== id).map(([path, id]) => ({ id, path }));
}

/** What `parent` had of the files that changed. A file that was left out counts if it is one of `after` now. */
function oldVersions(parent: Tree, tree: Tree, after: readonly Blob[], treeFiles: TreeFiles): Blob[] {
  const takes = treeFiles.takesFrom(parent);
  const arrivals = new Map(after.map((blob) => [blob.id, blob]));
  const olds = blobsOf(parent, tree).flatMap((blob) => (takes(blob.path) ? blob : (arrivals.get(blob.id) ?? [])));
  return [...new Map(olds.map((blob) => [blob.path, blob])).values()];
}
