import { sharedFolders } from "../../data/collections.js";
import type { Detector, Settings } from "../../data/settings.js";
import type { LanguageName } from "../../data/source.js";
import { LANGUAGES, languageNamed } from "../../languages/index.js";
import type { Corpus } from "../corpus/corpus.js";
import type { Ladder } from "../corpus/ladders.js";
import { detectSubtrees } from "./ast.js";
import { detectCompression } from "./compression.js";
import { detectExpressions, type ExpressionSpan } from "./expressions.js";
import { detectLines } from "./lines.js";
import { detectOperandSeries, detectStatementSeries, type Series } from "./series.js";
import { detectLadders, detectSiblingFunctions } from "./siblings.js";
import type { Search, Spans } from "./spans.js";

const FAMILIES = Object.values(LANGUAGES).map(({ family }) => family);
/** From 1. Languages without a grammar are family 0. */
const familyOf = (language: LanguageName): number => 1 + FAMILIES.indexOf(languageNamed(language)?.family ?? "");

/** By path: 1 for each statement whose repeats are wanted, or true for the whole file. */
export type Focus = ReadonlyMap<string, Uint8Array | true>;

export interface Proposals {
  readonly spans: ReadonlyMap<Detector, Spans>;
  readonly expressions: readonly ExpressionSpan[];
  readonly statementSeries: readonly Series[];
  readonly operandSeries: readonly Series[];
  readonly siblingFunctions: readonly Series[];
  readonly ladders: readonly Ladder[];
}

/** Gives each path's first folder below those that all of `paths` share, and "" for a loose file. */
export function topFolders(paths: readonly string[]): (path: string) => string {
  const { length } = sharedFolders(paths);
  return (path: string): string => path.slice(length, Math.max(length, path.indexOf("/", length)));
}

export function searchFor(corpus: Corpus, settings: Settings, focus?: Focus): Search {
  const folderOf = settings.scope === "folder" && topFolders(corpus.files.map(({ source }) => source.path));
  const folders = new Map<string, number>();
  const numberOf = (folder: string): number => folders.get(folder) ?? folders.set(folder, folders.size).size - 1;
  return {
    corpus,
    family: Int32Array.from(corpus.files, ({ source }, file) => {
      if (settings.scope === "file") return file;
      return familyOf(source.language) + (folderOf ? (FAMILIES.length + 1) * numberOf(folderOf(source.path)) : 0);
    }),
    focus: focus && wantedIn(corpus, focus),
  };
}

function wantedIn(corpus: Corpus, focus: Focus): Search["focus"] {
  const wantedBefore = new Int32Array(corpus.size + 1);
  for (const [file, { source }] of corpus.files.entries()) {
    const wanted = focus.get(source.path);
    const start = corpus.fileStart[file];
    if (wanted)
      wantedBefore.set(
        wanted === true ? new Uint8Array(corpus.fileStart[file + 1] - start).fill(1) : wanted,
        start + 1,
      );
  }
  for (let at = 1; at <= corpus.size; at++) wantedBefore[at] += wantedBefore[at - 1];
  return (start: number, end: number): boolean => wantedBefore[Math.min(end, corpus.size)] > wantedBefore[start];
}

export function detect(search: Search, { detectors, window }: Settings): Proposals {
  const run: Record<Detector, () => Spans> = {
    lines: () => detectLines(search, window),
    compression: () => detectCompression(search),
    ast: () => detectSubtrees(search),
  };
  const hasAst = detectors.includes("ast");
  return {
    spans: new Map(detectors.map((detector) => [detector, run[detector]()])),
    expressions: hasAst ? detectExpressions(search) : [],
    statementSeries: hasAst ? detectStatementSeries(search) : [],
    operandSeries: hasAst ? detectOperandSeries(search) : [],
    siblingFunctions: hasAst ? detectSiblingFunctions(search) : [],
    ladders: hasAst ? detectLadders(search) : [],
  };
}
