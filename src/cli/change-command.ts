import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../data/errors.js";
import type { Block } from "../data/report.js";
import { Repository } from "../gate/git/repository.js";
import { type Review, review } from "../gate/review.js";
import { isWithin } from "../input/files.js";
import type { Additions } from "../report/additions.js";
import { EXIT } from "./exit-codes.js";
import { terminalOptions, warn, writeOutput } from "./output.js";
import { startProgress } from "./progress.js";
import type { ScanRequest } from "./request.js";
import { patchOf, withWantedRewrites } from "./rewrites.js";
import { setV8Flags } from "./v8-flags.js";

/** `drymeter --staged` and `drymeter --since REF`. Gives the exit code. */
export async function runChange(request: ScanRequest): Promise<number> {
  // Git resolves links in the root's path, so paths are only relative to it once this one's are resolved too.
  const cwd = realpathSync.native(process.cwd());
  const repository = new Repository(cwd);
  const isWatched = watchedBy(request.paths, cwd, repository.root);
  const change = request.since === undefined ? repository.staged() : repository.since(request.since);
  setV8Flags();
  const progress = startProgress("Analysing");
  const scores = request.format === "json" || request.format === "html";
  const options = { ...request, cwd, isWatched, scores, onProgress: progress.update };
  const reviewed = await review(repository, change, options).finally(progress.stop);

  await writeOutput(await render(reviewed, request), request.output);
  for (const { path, reason } of reviewed.unchecked) warn(`skipped ${path}: ${reason}`);
  return reviewed.added.length > 0 ? EXIT.gateFailed : EXIT.ok;
}

/** Named paths narrow where a new copy counts, but not what it is compared with. */
function watchedBy(paths: readonly string[], cwd: string, root: string): (path: string) => boolean {
  const places = paths.map((path) => {
    if (!existsSync(path)) throw new UsageError(`${path}: no such file or directory`);
    const place = [resolve(cwd, path), realpathSync.native(path)].find((each) => isWithin(root, each));
    if (!place) throw new UsageError(`${path}: not in this repository`);
    return place;
  });
  return (path) => places.length === 0 || places.some((place) => isWithin(place, resolve(cwd, path)));
}

async function render(reviewed: Review, request: ScanRequest): Promise<Iterable<string>> {
  const { unchanged } = reviewed;
  const analysis = await withWantedRewrites(
    reviewed.analysis,
    request,
    reviewed.added.map(({ block }) => block),
  );
  const { report } = analysis;
  const added: Additions = new Map(reviewed.added.map(({ block, indices }) => [block, indices]));
  switch (request.format) {
    case "text": {
      if (added.size === 0) return [];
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
    case "diff":
      return patchOf(analysis);
    case "sarif":
      return (await import("../report/sarif.js")).sarifReport(analysis, added);
    case "html": {
      // The page shows each existing copy in its file.
      const quoted = new Set(report.blocks.flatMap(({ occurrences }) => occurrences.map(({ path }) => path)));
      const files = [...report.files, ...unchanged.filter(({ path }) => quoted.has(path))];
      return (await import("../report/html/index.js")).htmlReport({ ...analysis, report: { ...report, files } });
    }
  }
}

function withAddedMarked(block: Block, indices: readonly number[]): Block {
  const occurrences = block.occurrences.map((occurrence, index) => ({ ...occurrence, added: indices.includes(index) }));
  return { ...block, occurrences };
}
