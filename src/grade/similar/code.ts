import { createHash } from "node:crypto";
import type { DigestedFile } from "../../data/digest.js";
import { TokenKind } from "../../data/kinds.js";
import { ScratchMap } from "../../data/scratch-map.js";
import { type Statement, statementsOf } from "./statements.js";
import { readTokens, type Tokens } from "./tokens.js";

/** One file, as the comparison reads it. */
export interface Code extends Tokens, Pick<DigestedFile, "digest"> {
  readonly statements: readonly Statement[];
}

const own = new ScratchMap();

/** The files of one submission, which share the names that they define. */
export function readCode(files: readonly DigestedFile[]): Code[] {
  own.clear();
  for (const { tokenKind, tokenText } of files.map(({ digest }) => digest)) {
    for (let at = 0; at < tokenKind.length; at++)
      if (tokenKind[at] === TokenKind.Defined || tokenKind[at] === TokenKind.Target) own.add(tokenText[at]);
  }
  return files.map(({ source, digest }): Code => {
    const tokens = readTokens(source, own);
    return { ...tokens, digest, statements: statementsOf(tokens) };
  });
}

/** Equal for submissions whose files have the same tokens, whatever the files' names, comments and layout. */
export function identityOf(code: readonly Code[]): string {
  const hashes = code.filter(({ text }) => text.length > 0).map(({ text }) => createHash("sha256").update(text));
  return String(hashes.map((hash) => hash.digest("base64")).sort());
}
