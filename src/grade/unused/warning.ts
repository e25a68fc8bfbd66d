// Any unique code dilutes a share, so a pasted library or a function that nothing calls can lift a score. Tests that
// the teacher holds may call it, so it still counts, and the teacher is told what the score would be without it.
import { deflateTokens } from "../../core/detectors/deflate-tokens.js";
import { findBlocks } from "../../core/find-blocks.js";
import { withoutStatements } from "../../core/syntax/subset.js";
import { sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import type { Report } from "../../data/report.js";
import type { Settings } from "../../data/settings.js";
import { usedAmong } from "./reach.js";
import { uselessAmong } from "./statements.js";
import { macrosDefinedIn, switchedOffIn } from "./switched-off.js";
import { type Unit, unitsOf } from "./units.js";

/** Most programs have some unused code, and a warning that everyone gets is none. */
const MOST_GAIN = 10;

interface Unused {
  readonly file: DigestedFile;
  /** 1 for each statement that is never used. */
  readonly flags: Uint8Array;
  readonly names: string[];
}

/** The score without the unused code, and what that code is, if it adds more than `MOST_GAIN` to the score. */
export function liftByUnusedCode(
  files: readonly DigestedFile[],
  { score, tokens }: Report,
  settings: Settings,
): { readonly score: number; readonly names: string[] } | undefined {
  if (score === null) return undefined;
  const isLifted = (without: number | null): without is number => without !== null && score - without > MOST_GAIN;
  const unused = unusedIn(files);
  const unusedTokens = sumOf(unused, tokensOf);
  if (unusedTokens === tokens || 100 * unusedTokens < MOST_GAIN * tokens) return undefined;
  const without = findBlocks(unused.map(usedPartOf), settings).report.score;
  const largestFirst = unused.toSorted((one, other) => tokensOf(other) - tokensOf(one));
  return isLifted(without) ? { score: without, names: largestFirst.flatMap(({ names }) => names) } : undefined;
}

function unusedIn(files: readonly DigestedFile[]): Unused[] {
  const units = files.map(unitsOf);
  const used = usedAmong(units.flat());
  const uselessIn = uselessAmong(files);
  const macros = macrosDefinedIn(files.map(({ source }) => source.text));
  return files.map((file, index) => {
    const { source, digest, given } = file;
    const flags = new Uint8Array(digest.depth.length);
    const names = new Set<string>();
    const flag = (statement: number, name: string): void => {
      if (!flags[statement] && !given?.[statement]) names.add(name);
      flags[statement] = 1;
    };
    for (const unit of units[index].filter((one) => !used.has(one))) {
      for (const statement of unit.statements) flag(statement, nameOf(unit, used, source.path));
    }
    for (const { start, end, macro } of switchedOffIn(source.text, macros)) {
      digest.statementStart.forEach((at, statement) => {
        if (at > start && digest.statementEnd[statement] < end) flag(statement, `#ifdef ${macro} in ${source.path}`);
      });
    }
    for (const [header, name] of uselessIn(file)) {
      let statement = header;
      do flag(statement++, `${name} in ${source.path}`);
      while (digest.depth[statement] > digest.depth[header]);
    }
    return { file, flags, names: flags.includes(0) || names.size === 0 ? [...names] : [source.path] };
  });
}

/** Of the largest unused thing that holds the unit. */
function nameOf(unit: Unit, used: ReadonlySet<Unit>, path: string): string {
  if (unit.owner && !used.has(unit.owner)) return nameOf(unit.owner, used, path);
  return unit.kind === "file" ? path : `${unit.name}${unit.kind === "function" ? "()" : ""} in ${path}`;
}

function tokensOf({ file: { digest, given }, flags }: Unused): number {
  const { firstToken } = digest;
  return flags.reduce((sum, flag, at) => sum + (flag && !given?.[at] ? firstToken[at + 1] - firstToken[at] : 0), 0);
}

function usedPartOf({ file, flags }: Unused): DigestedFile {
  if (!flags.includes(1)) return file;
  const syntax = withoutStatements(file.digest, flags);
  const given = file.given?.filter((_, at) => !flags[at]);
  return { ...file, digest: { ...file.digest, ...syntax, ...deflateTokens(syntax) }, given };
}
