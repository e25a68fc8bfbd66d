import { resolve } from "node:path";
import { sumTotals } from "../core/score/totals.js";
import type { Analysis } from "../data/analysis.js";
import type { Gates } from "../data/gates.js";
import type { Report } from "../data/report.js";
import { collect } from "../input/collect.js";
import { isWithin } from "../input/files.js";
import { STDIN_PATH } from "../input/source.js";
import { ANY_LANGUAGE } from "../languages/index.js";
import { analyzeIntake } from "../scan/analyze.js";
import { EXIT } from "./exit-codes.js";
import { trackedInHook } from "./hook.js";
import { checkOutput, terminalOptions, warn, writeOutput } from "./output.js";
import { startProgress } from "./progress.js";
import { renderShared } from "./render.js";
import { type ScanRequest, warnOfUnmatched } from "./request.js";
import { withWantedRewrites } from "./rewrites.js";
import { setV8Flags } from "./v8-flags.js";

/** `drymeter [paths...]`. Gives the exit code. */
export async function runScan(request: ScanRequest): Promise<number> {
  const paths = request.paths.length > 0 ? request.paths : ["."];
  const isGate = request.failUnder !== undefined || request.failUnderProject !== undefined;
  const tracked = isGate ? await trackedInHook(process.cwd()) : undefined;
  for (const pattern of request.filePatterns) {
    const isCovered = paths.some((path) => isWithin(resolve(path), pattern.patterns.folder));
    if (isCovered && !tracked) request.unmatched?.add(pattern);
  }
  const { intake, named, files } = await collect(paths, request, process.cwd(), tracked);
  checkOutput(request.output, files);
  setV8Flags(intake.sources.reduce((sum, { text }) => sum + text.length, 0));
  const progress = startProgress("Analysing");
  const onMerging = (share: number): void => progress.update(Math.floor(100 * share), 100, "Comparing");
  const analysis = await analyzeIntake(intake, { ...request, onProgress: progress.update, onMerging }).finally(
    progress.stop,
  );
  const { report } = analysis;
  if (report.files.length > 0) await writeOutput(await render(analysis, request), request.output, request.format);

  // After the report, where a long one cannot scroll them away.
  for (const { path, reason } of report.skipped) warn(`skipped ${path}: ${reason}`);
  warnOfUnmatched(request);
  const failed = namedButUnread(named, report);
  if (report.files.length === 0 && failed.length < named.length) warn(nothingToAnalyse(paths, report));
  if (!request.language && report.files.some(({ path, language }) => path === STDIN_PATH && language === "text")) {
    warn("read standard input as plain text; name its language with --language");
  }
  const passed = [filesPass(report, request.failUnder), projectPasses(report, request)].every(Boolean);
  // A hook must let a repository be committed to before it has any code.
  const mayBeEmpty = tracked !== undefined && request.paths.length === 0;
  if ((report.files.length === 0 && !mayBeEmpty) || failed.length > 0) return EXIT.error;
  return passed ? EXIT.ok : EXIT.gateFailed;
}

async function render(found: Analysis, request: ScanRequest): Promise<Iterable<string>> {
  const { format, output, all } = request;
  const analysis = await withWantedRewrites(found, request);
  switch (format) {
    case "text":
      return (await import("../report/text.js")).textReport(analysis, { ...terminalOptions(output), all });
    case "json": {
      const { printed } = await import("../report/printed.js");
      return (await import("../report/json.js")).jsonReport(printed(analysis.report, analysis.rewrites?.of));
    }
    case "html":
      return (await import("../report/html/index.js")).htmlReport(analysis);
    default:
      return renderShared(format, analysis, { path: request.paths[0] });
  }
}

/** The named paths that had something skipped and nothing analysed. */
function namedButUnread(named: readonly string[], { files, skipped }: Report): string[] {
  const isAt = (outer: string, path: string): boolean =>
    outer === "." || path === outer || path.startsWith(`${outer}/`);
  return named.filter(
    (outer) => skipped.some(({ path }) => isAt(outer, path)) && !files.some(({ path }) => isAt(outer, path)),
  );
}

function nothingToAnalyse(paths: readonly string[], { passedOver }: Report): string {
  const counts = Object.entries(passedOver).map(([kind, count]) => `${kind} (${count})`);
  const detail = counts.length > 0 ? `; passed over ${counts.join(", ")}` : "";
  return `nothing to analyse: no ${ANY_LANGUAGE} files in ${paths.join(", ")}${detail}`;
}

/** Names each file that fails. One with no logic has no score, and cannot. */
function filesPass({ files }: Report, failUnder = 0): boolean {
  const failing = files.filter(({ score }) => score !== null && score < failUnder);
  for (const { path, score } of failing) warn(`${path} scores ${score}, below --fail-under ${failUnder}`);
  return failing.length === 0;
}

function projectPasses({ files }: Report, { failUnderProject, gateRoles }: Gates): boolean {
  if (failUnderProject === undefined) return true;
  const judged = files.filter(({ role = "source" }) => gateRoles.includes(role));
  const { score } = sumTotals(judged, 0);
  const subject = `the project's ${gateRoles.join(" and ")} code`;
  if (score === null) warn(`--fail-under-project judged nothing: ${subject} has no logic; see --gate-roles`);
  else if (score < failUnderProject) warn(`${subject} scores ${score}, below --fail-under-project ${failUnderProject}`);
  return score === null || score >= failUnderProject;
}
