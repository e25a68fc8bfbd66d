// What a submission's code itself gives cause to warn of.

import type { DigestedFile } from "../data/digest.js";
import { lineText } from "../data/figures.js";
import { StatementKind, TokenKind } from "../data/kinds.js";
import { lineAt, lineStarts, placeOf } from "../data/lines.js";
import { outlineOf } from "../data/outline.js";
import type { Report } from "../data/report.js";
import type { Source } from "../data/source.js";
import { selects } from "../data/symbols.js";
import { LANGUAGES } from "../languages/index.js";
import type { Scored } from "./program/apart.js";
import type { WarningKind } from "./types.js";
import { liftByUnusedCode } from "./unused/warning.js";

/** A copy can be cut into this many pieces that are each too small to match. */
const MANY_MACROS = 5;

/** A kind of warning, its title, and the things that it names. With no things there is no warning. */
export type Finding = [kind: WarningKind, title: string, items: readonly string[]];

export function codeFindings(files: readonly DigestedFile[], report: Report, rescore: Scored["rescore"]): Finding[] {
  const lift = liftByUnusedCode(files, report, rescore);
  const unparsed = files.filter(stumblesInLogic);
  return [
    ["unused-code", `The score would be ${lift?.score} without code that the submission never uses`, lift?.names ?? []],
    ["runs-text", "Runs text as code, and that text is not in the score", files.flatMap(placesThatRunText)],
    ["runs-text", "Puts code together from macros, which are only compared one by one", files.flatMap(placesOfMacros)],
    [
      "syntax-errors",
      "Could not fully parse, but analysed all the same",
      unparsed.map(({ source, digest }) => placeIn(source, digest.unparsedLine)),
    ],
  ];
}

/** What comes before a file's first statement, such as a banner that lost its comment mark, cannot move the score. */
function stumblesInLogic({ source, digest }: DigestedFile): boolean {
  return digest.syntaxErrors && digest.unparsedLine >= lineAt(lineStarts(source.text), digest.statementStart[0] ?? 0);
}

const placeIn = (source: Source, line: number): string => `${source.path} (${lineText(placeOf(source, line))})`;

/** The first macro without parameters that holds statements, if there are many. */
function placesOfMacros({ source, digest, given }: DigestedFile): string[] {
  const { statementStart, statementKind, firstToken } = digest;
  const outline = outlineOf(digest);
  const names = new Set(outline.macros);
  const starts = new Set(outline.defines.filter(({ name }) => names.has(name)).map(({ start }) => start));
  const macros = statementStart.filter(
    (start, at) =>
      statementKind[at] === StatementKind.Function &&
      firstToken[at + 1] - firstToken[at] === 2 &&
      starts.has(start) &&
      !given?.[at],
  );
  return macros.length < MANY_MACROS ? [] : [placeIn(source, lineAt(lineStarts(source.text), macros[0]))];
}

/** The first call such as `exec(text)`. `eval(input())` is how some courses read a number. */
function placesThatRunText({ source, digest, given }: DigestedFile): string[] {
  if (source.language === "text") return [];
  const { runsText, talks } = LANGUAGES[source.language].words;
  const { tokenKind, tokenText, tokenStart, firstToken } = digest;
  if (runsText.size === 0) return [];
  const isOwn = (name: number): boolean =>
    tokenText.some((text, at) => text === name && tokenKind[at] > TokenKind.Variable);
  const found = tokenText.findIndex(
    (text, at) =>
      runsText.has(text) &&
      !selects(tokenText[at - 1]) &&
      tokenKind[at] !== TokenKind.Label &&
      !talks.has(tokenText[at + 2]) &&
      !given?.[firstToken.findLastIndex((first) => first <= at)] &&
      !isOwn(text),
  );
  return found < 0 ? [] : [placeIn(source, lineAt(lineStarts(source.text), tokenStart[found]))];
}
