import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { listed } from "../data/collections.js";
import { UsageError } from "../data/errors.js";
import type { Block } from "../data/report.js";
import { type Change, Repository } from "../gate/git/repository.js";
import { type Review, review } from "../gate/review.js";
import { isWithin, shownPath } from "../input/files.js";
import { endingOf, mayBeCode } from "../input/language.js";
import { pathFilter } from "../input/selection.js";
import type { Additions } from "../report/additions.js";
import { EXIT } from "./exit-codes.js";
import { rangeOfHook } from "./hook.js";
import { terminalOptions, warn, writeOutput } from "./output.js";
import { startProgress } from "./progress.js";
import { renderShared } from "./render.js";
import { type ScanRequest, warnOfUnmatched } from "./request.js";
import { withWantedRewrites } from "./rewrites.js";
import { setV8Flags } from "./v8-flags.js";

/** Prose, data and pictures: a change to these alone has no code that could have been judged. */
const NOT_CODE = new Set(
  ".md .rst .txt .adoc .json .yml .yaml .toml .ini .cfg .lock .xml .csv .tsv .po .svg .png .jpg .jpeg .gif .ico .pdf".split(
    " ",
  ),
);

/** `drymeter --staged`, `--changed` and `--since REF`. Gives the exit code. */
export async function runChange(request: ScanRequest): Promise<number> {
  // Git resolves links in the root's path, so paths are only relative to it once this one's are resolved too.
  const cwd = realpathSync.native(process.cwd());
  const repository = new Repository(cwd);
  const { change, ifEmpty } = changeFor(request, repository);
  const isWatched = watchedBy(request.paths, cwd, repository, change);
  setV8Flags();
  const progress = startProgress("Analysing");
  const scores = request.format === "json" || request.format === "html";
  const options = { ...request, cwd, isWatched, scores, onProgress: progress.update };
  const reviewed = await review(repository, change, options).finally(progress.stop);
  // The repeat may be someone else's, so it is not shown.
  if (change.doubt && reviewed.added.length > 0) throw new UsageError(change.doubt);

  await writeOutput(await render(reviewed, request, repository.root), request.output, request.format);
  for (const { path, reason } of reviewed.unchecked) warn(`skipped ${path}: ${reason}`);
  if (change.doubt) warn(change.doubt);
  // With nothing staged and nothing to stage, nobody can be misled; but pre-commit's --all-files promises more.
  const isIdle = (): boolean => request.staged && !process.env.PRE_COMMIT && repository.unstaged(true).length === 0;
  if (reviewed.isEmpty && !isIdle()) warn(`nothing was judged: ${ifEmpty}`);
  const endings = new Set(reviewed.foreign.map(endingOf).filter((ending) => !NOT_CODE.has(ending)));
  if (endings.size > 0) warn(`nothing was judged: ${listed([...endings])} files are read only with --include`);
  if (request.unmatched?.size) {
    const filter = pathFilter(request, repository.root);
    for (const path of change.tree.keys()) filter.excludes(path);
    warnOfUnmatched(request);
  }
  return reviewed.added.length > 0 ? EXIT.gateFailed : EXIT.ok;
}

/** What to judge, and what to say if that turns out to be nothing. */
function changeFor(request: ScanRequest, repository: Repository): { change: Change; ifEmpty: string } {
  const { since, ignore } = request;
  if (request.changed) {
    const filter = pathFilter(request, repository.root);
    const isWanted = (path: string): boolean => (mayBeCode(path) || filter.includes(path)) && !filter.excludes(path);
    return { change: repository.changed({ since, ignore, isWanted }), ifEmpty: "no file has changed" };
  }
  if (since !== undefined) {
    const ifEmpty = `no file was changed by a commit since ${since}; for uncommitted work, add --changed`;
    return { change: repository.since(since), ifEmpty };
  }
  const range = rangeOfHook();
  if (range)
    return { change: repository.since(range.from, range.to), ifEmpty: `no file has changed since ${range.from}` };
  return { change: repository.staged(), ifEmpty: "no change to a file is staged; see --changed and --since" };
}

/** Named paths narrow where a new copy counts, but not what it is compared with. One may be gone from the disk. */
function watchedBy(
  paths: readonly string[],
  cwd: string,
  repository: Repository,
  { tree, parents }: Change,
): (path: string) => boolean {
  const { root } = repository;
  const isKnown = (path: string): boolean =>
    [tree, ...parents].some(
      (files) => files.has(path) || [...files.keys()].some((file) => file.startsWith(`${path}/`)),
    ) || repository.tracks(path);
  const places = paths.map((path) => {
    const isOnDisk = existsSync(path);
    if (!isOnDisk && (path === "" || !isKnown(shownPath(resolve(cwd, path), root)))) {
      throw new UsageError(`${path}: no such file or directory`);
    }
    const place = [resolve(cwd, path), ...(isOnDisk ? [realpathSync.native(path)] : [])].find((each) =>
      isWithin(root, each),
    );
    if (!place) throw new UsageError(`${path}: not in this repository`);
    return place;
  });
  return (path) => places.length === 0 || places.some((place) => isWithin(place, resolve(cwd, path)));
}

async function render(reviewed: Review, request: ScanRequest, root: string): Promise<Iterable<string>> {
  const { unchanged } = reviewed;
  const proved = await withWantedRewrites(
    reviewed.analysis,
    request,
    reviewed.added.map(({ block }) => block),
  );
  const report = { ...proved.report, slips: reviewed.slips };
  const analysis = { ...proved, report };
  const added: Additions = new Map(reviewed.added.map(({ block, indices }) => [block, indices]));
  switch (request.format) {
    case "text": {
      if (added.size === 0 && !report.slips?.length) return [];
      const { changeText } = await import("../report/change-text.js");
      return changeText(analysis, added, { ...terminalOptions(request.output), all: request.all });
    }
    case "json": {
      const { printedBlock } = await import("../report/printed.js");
      const blocks = [...added].map(([block, indices]) =>
        printedBlock(withAddedMarked(block, indices), analysis.rewrites?.of(block)),
      );
      return (await import("../report/json.js")).jsonReport({ ...report, blocks });
    }
    case "html": {
      // The page shows each existing copy in its file.
      const quoted = new Set(report.blocks.flatMap(({ occurrences }) => occurrences.map(({ path }) => path)));
      const files = [...report.files, ...unchanged.filter(({ path }) => quoted.has(path))];
      return (await import("../report/html/index.js")).htmlReport({ ...analysis, report: { ...report, files } });
    }
    default:
      return renderShared(request.format, analysis, { added, root });
  }
}

function withAddedMarked(block: Block, indices: readonly number[]): Block {
  const occurrences = block.occurrences.map((occurrence, index) => ({ ...occurrence, added: indices.includes(index) }));
  return { ...block, occurrences };
}
