import type { Analysis } from "../data/analysis.js";
import type { Skipped } from "../data/report.js";
import type { Settings } from "../data/settings.js";
import type { Intake } from "../input/intake.js";
import { digestAll } from "./pool/digest-all.js";

export interface AnalysisRequest {
  readonly settings: Settings;
  readonly jobs?: number;
  readonly cache?: boolean;
  readonly slips?: boolean;
  onProgress?(done: number, total: number): void;
  onMerging?(share: number): void;
}

/** Parses and compares what was read. The report has no files if none could be analysed. */
export async function analyzeIntake(intake: Intake, request: AnalysisRequest): Promise<Analysis> {
  const { settings, jobs, cache = false, onProgress, onMerging } = request;
  const [digested, { findBlocks }] = await Promise.all([
    digestAll(intake.sources, { suppressions: settings.suppressions, jobs, cache, onProgress }),
    import("../core/find-blocks.js"),
  ]);
  const skipped = [...intake.skipped, ...digested.skipped].sort(byPath);
  const analysis = findBlocks(digested.files, settings, { skipped, passedOver: intake.passedOver(), onMerging });
  if (request.slips !== false) {
    analysis.report.slips = await (await import("../core/slips/index.js")).findSlips(analysis.corpus, settings);
  }
  return analysis;
}

function byPath(one: Skipped, other: Skipped): number {
  return Number(one.path > other.path) - Number(one.path < other.path);
}
