import type { Skipped } from "../data/report.js";
import type { LanguageName, Source } from "../data/source.js";
import type { Aside } from "../languages/files.js";
import { guessLanguage } from "../languages/guess.js";
import { decode } from "./decode.js";
import { causeOf } from "./files.js";
import { isGenerated } from "./generated.js";
import { endingOf, hasCodeEnding, isArchive, isNotebook, languageOf, languageOfScript } from "./language.js";
import { checkSize, LIMITS } from "./limits.js";
import { looksLikeNotebook, readNotebook } from "./notebook.js";
import { roleOf } from "./roles.js";

export const STDIN_PATH = "<stdin>";
/** The reason under which generated files are passed over. */
export const GENERATED = "generated";

export interface SourceOptions {
  /** Overrides the language of a file that is taken; takes no more files. */
  readonly language?: LanguageName;
  /** Take a file of no known language, as "text". */
  readonly allowText?: boolean;
  readonly allowGenerated?: boolean;
  /** The path within the project, which decides the role, if that is not the path shown. */
  readonly projectPath?: string;
}

/** `passedOver` is the file's ending, or a reason. */
export type SourceResult =
  { source: Source; asides?: readonly Aside[] } | { skipped: Skipped } | { passedOver: string };

/** Turns a file into code to analyse, or says why not. Throws only at a fault of the machine, and never touches the disk. */
export function toSource(path: string, bytes: Uint8Array, options: SourceOptions = {}): SourceResult {
  const ofScript = endingOf(path) === "" ? languageOfScript(bytes) : undefined;
  if (!ofScript && !hasCodeEnding(path) && !options.allowText) return { passedOver: kindOf(path) };
  const withRole = (source: Source): { source: Source } => ({
    source: { ...source, role: roleOf(options.projectPath ?? path, source) },
  });
  try {
    checkSize(bytes.length, sizeLimit(path));
    const text = decode(bytes);
    if (isNotebook(path) || (path === STDIN_PATH && looksLikeNotebook(text))) {
      const { asides, ...notebook } = readNotebook(text, options.language);
      checkSize(notebook.text.length, LIMITS.fileBytes);
      return { ...withRole({ path, ...notebook }), asides };
    }
    checkSize(bytes.length, LIMITS.fileBytes);
    if (!options.allowGenerated && isGenerated(text)) return { passedOver: GENERATED };
    const language = options.language ?? ofScript ?? detectLanguage(path, text);
    return withRole({ path, language, text });
  } catch (error) {
    return { skipped: { path, reason: causeOf(error) } };
  }
}

/** What a file that is not code is counted under. */
export function kindOf(path: string): string {
  return endingOf(path) || "no ending";
}

/** The most bytes that a file of this name may have, so that a caller can refuse it unread. */
export function sizeLimit(path: string): number {
  if (isArchive(path)) return LIMITS.archiveBytes;
  return isNotebook(path) || path === STDIN_PATH ? LIMITS.notebookBytes : LIMITS.fileBytes;
}

function detectLanguage(path: string, text: string): LanguageName {
  return (path === STDIN_PATH ? guessLanguage(text) : languageOf(path, text)) ?? "text";
}
