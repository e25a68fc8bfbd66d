import { hashText } from "../../data/hash.js";
import { StatementKind, TokenKind } from "../../data/kinds.js";
import { CLOSE_PAREN, COMMA, hashesOf } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import { indexes } from "../ranges.js";
import { respellLineEnds } from "./streams.js";

const [PRINTF, PUTS] = hashesOf("printf puts");
/** A call, the stream that makes it another call, and that call. */
const ON_STANDARD_STREAM = ["fprintf stdout printf", "fscanf stdin scanf"].map(hashesOf);

/** `puts(s)` and `fprintf(stdout, …)` read as `printf`. */
export function respellPrint(draft: Draft, lexemes: Lexemes): void {
  respellLineEnds(draft, lexemes);
  const { kind, text } = lexemes;
  const { first, last } = draft;
  if (kind[first] !== TokenKind.Callee || draft.kind !== StatementKind.Simple || text[last - 1] !== CLOSE_PAREN) return;
  const standard = ON_STANDARD_STREAM.find((row) => row[0] === text[first] && row[1] === text[first + 2]);
  if (standard && text[first + 3] === COMMA) {
    text[first] = standard[2];
    lexemes.rewrite(draft, [first, first + 1, ...indexes(first + 4, last)]);
  } else if (text[first] === PUTS && last - first === 4 && kind[first + 2] === TokenKind.String) {
    text[first] = PRINTF;
    text[first + 2] = hashText("\\n", 0, 2, text[first + 2]);
  }
}
