import { sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import type { Source } from "../../data/source.js";
import { type DigestAllOptions, digestAll } from "../../scan/pool/digest-all.js";
import { resolverFor } from "../program/references.js";
import { uncommented } from "./comments.js";
import { givenTokens, starterMarker } from "./given.js";

/** Any two programs share a `main` and a `return 0;`, so a smaller share of the starter is no sign of it. */
const TELLING_SHARE = 0.1;

/** The code that was handed out, parsed. */
export interface Starter {
  /** Marks its statements in one submission's files. */
  mark(files: readonly DigestedFile[]): { files: readonly DigestedFile[]; notes: string[] };
  /** Whether a file has logic, and no statement that was not handed out. */
  isAllOf(file: DigestedFile): boolean;
  /** Whether two of a submission's paths are those of two different files of it. */
  hasBoth(one: string, other: string): boolean;
  /** Whether none of the submissions that were marked has a part of it worth the name. */
  matchesNobody(): boolean;
}

/** With `readsComments`, code that `files` have in comments is starter code too. */
export async function starterOf(
  files: readonly DigestedFile[],
  readsComments: boolean,
  options: DigestAllOptions,
): Promise<Starter> {
  const markAsGiven = starterMarker(files);
  const bare = readsComments ? await withCommentsBare(files, options) : undefined;
  const markBare = bare && starterMarker(bare);
  const size = sumOf(files, ({ digest }) => digest.tokenKind.length);
  const resolve = resolverFor(files.map(({ source }) => source.path));
  const originOf = (path: string): number | undefined =>
    path
      .toLowerCase()
      .split("/")
      .map((_, at, parts) => resolve(parts.slice(at).join("/"), ""))
      .find((index) => index !== undefined);
  const statements = new Set(files.flatMap(({ digest }) => [...digest.statementText]));
  let mostMatched = 0;
  return {
    isAllOf: ({ digest: { statementText } }) =>
      statementText.length > 0 && statementText.every((hash) => statements.has(hash)),
    mark(own: readonly DigestedFile[]): ReturnType<Starter["mark"]> {
      // Prose that was taken for code can spoil a parse, so the starter as it was handed out is tried too.
      const asGiven = markAsGiven(own);
      const asBare = markBare?.(own) ?? asGiven;
      const [plain, more] = [asGiven, asBare].map((marked) => sumOf(marked, givenTokens));
      mostMatched = Math.max(mostMatched, plain, more);
      if (more <= plain) return { files: asGiven, notes: [] };
      const note = `Code that the starter has in comments counts as starter code: ${more - plain} tokens.`;
      return { files: asBare, notes: [note] };
    },
    hasBoth(...paths: string[]): boolean {
      const [one, other] = paths.map(originOf);
      return one !== undefined && other !== undefined && one !== other;
    },
    // A starter of declarations alone has nothing to match.
    matchesNobody: (): boolean => mostMatched < TELLING_SHARE * size,
  };
}

/** Undefined if no comment holds code. */
async function withCommentsBare(
  files: readonly DigestedFile[],
  options: DigestAllOptions,
): Promise<DigestedFile[] | undefined> {
  const sources = files.flatMap(({ source }): Source | [] => uncommented(source) ?? []);
  if (sources.length === 0) return undefined;
  const bare = new Map((await digestAll(sources, options)).files.map((file) => [file.source.path, file]));
  return files.map((file) => bare.get(file.source.path) ?? file);
}
