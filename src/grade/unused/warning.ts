// Any unique code dilutes a share, so a pasted library or a function that nothing calls can lift a score. Tests that
// the teacher holds may call it, so it still counts, and the teacher is told what the score would be without it.
import { deflateTokens } from "../../core/detectors/deflate-tokens.js";
import { withoutStatements } from "../../core/syntax/subset.js";
import { sumOf } from "../../data/collections.js";
import { type DigestedFile, statementsWithin } from "../../data/digest.js";
import { outlineOf } from "../../data/outline.js";
import type { Report } from "../../data/report.js";
import type { Scored } from "../program/apart.js";
import { ownTokens } from "../starter/given.js";
import { usedAmong } from "./reach.js";
import { uselessAmong } from "./statements.js";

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
  rescore: Scored["rescore"],
): { readonly score: number; readonly names: string[] } | undefined {
  if (score === null) return undefined;
  const isLifted = (without: number | null): without is number => without !== null && score - without > MOST_GAIN;
  const unused = unusedIn(files);
  const unusedTokens = sumOf(unused, tokensOf);
  if (unusedTokens === tokens || 100 * unusedTokens < MOST_GAIN * tokens) return undefined;
  const without = rescore(unused.map(usedPartOf)).score;
  const largestFirst = unused.toSorted((one, other) => tokensOf(other) - tokensOf(one));
  return isLifted(without) ? { score: without, names: largestFirst.flatMap(({ names }) => names) } : undefined;
}

function unusedIn(files: readonly DigestedFile[]): Unused[] {
  const used = usedAmong(files);
  const uselessIn = uselessAmong(files);
  const macros = new Set(files.flatMap(({ digest }) => outlineOf(digest).macros));
  return files.map((file) => {
    const { source, digest, given } = file;
    const outline = outlineOf(digest);
    const flags = new Uint8Array(digest.depth.length);
    const names = new Set<string>();
    const flag = (statement: number, name: string): void => {
      if (!flags[statement] && !given?.[statement]) names.add(name);
      flags[statement] = 1;
    };
    if (!used.has(outline)) for (const statement of flags.keys()) flag(statement, source.path);
    for (const part of outline.defines.filter((one) => !used.has(one) && used.has(one.owner ?? outline))) {
      const name = `${part.name}${part.kind === "class" ? "" : "()"} in ${source.path}`;
      if (!part.lacksBody) for (const statement of statementsWithin(digest, part)) flag(statement, name);
    }
    for (const { start, end, condition } of outline.guarded.filter((one) => !macros.has(one.macro))) {
      digest.statementStart.forEach((at, statement) => {
        if (at > start && digest.statementEnd[statement] < end) flag(statement, `${condition} in ${source.path}`);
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

const tokensOf = ({ file, flags }: Unused): number =>
  ownTokens(
    file,
    [...flags.keys()].filter((at) => flags[at]),
  );

function usedPartOf({ file, flags }: Unused): DigestedFile {
  if (!flags.includes(1)) return file;
  const syntax = withoutStatements(file.digest, flags);
  const given = file.given?.filter((_, at) => !flags[at]);
  return { ...file, digest: { ...file.digest, ...syntax, ...deflateTokens(syntax) }, given };
}
