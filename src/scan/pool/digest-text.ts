import { deflateTokens } from "../../core/detectors/deflate-tokens.js";
import { NO_OUTLINE, readOutline } from "../../core/semantics/outline.js";
import { readSyntax } from "../../core/syntax/index.js";
import { parserFor } from "../../core/syntax/parser.js";
import type { Digest } from "../../data/digest.js";
import { MachineError, messageOf } from "../../data/errors.js";
import type { LanguageName } from "../../data/source.js";
import { LANGUAGES } from "../../languages/index.js";
import { isParserCramped, namingLimit } from "./address-space.js";

export interface DigestOptions {
  readonly suppressions: boolean;
}

/** Does one file's own work. Rejects, with the cause as its message, if the parse stalls or fails. */
export async function digestText(text: string, language: LanguageName, options: DigestOptions): Promise<Digest> {
  if (language !== "text") await parserFor(LANGUAGES[language]).catch(cannotLoad);
  let outline = NO_OUTLINE;
  const syntax = await readSyntax(text, language, options.suppressions, (tree, directives): void => {
    if (language !== "text") outline = readOutline(LANGUAGES[language].outline, tree, directives);
  }).catch(cannotParse);
  return { ...syntax, ...outline, ...deflateTokens(syntax) };
}

function cannotLoad(error: unknown): never {
  const problem = `the parser could not be loaded (${messageOf(error).split("\n")[0]})`;
  const isMissing = ["ENOENT", "MODULE_NOT_FOUND"].includes((error as NodeJS.ErrnoException).code ?? "");
  const message = isMissing
    ? `${problem}; install drymeter again, and keep it out of any bundle`
    : namingLimit(problem);
  throw new MachineError(message, { cause: error });
}

function cannotParse(error: unknown): never {
  const isCramped = isParserCramped() && messageOf(error).includes("out of memory");
  throw isCramped ? new MachineError(namingLimit("the parser ran out of memory")) : error;
}
