// Valid code that throws the parser, and what to give it instead.
import { type LexicalRules, tokensOf } from "../lexer.js";

/** The grammar takes the `:=` of `f"{title:=^30}"` for an assignment. */
const FILL_WITH_EQUALS = /:=(?=[<>^+\d][^{}\n]{0,20}\})/g;

export const mend = (code: string, rules: LexicalRules): string =>
  withoutContinuations(code, rules).replace(FILL_WITH_EQUALS, ":_");

/**
 * The text with spaces for the line breaks and comments within brackets, where indentation means nothing. The grammar
 * ends a body at such a line if it is indented less. Text whose brackets do not pair up is left as it is.
 */
function withoutContinuations(text: string, rules: LexicalRules): string {
  let joined = "";
  let depth = 0;
  let reached = 0;
  for (const { kind, start, end } of tokensOf(text, rules)) {
    const [gap, token] = [text.slice(reached, start), text.slice(start, end)];
    joined +=
      depth > 0 ? gap.replaceAll("\n", " ") + (kind === "comment" ? " ".repeat(token.length) : token) : gap + token;
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    reached = end;
  }
  return depth === 0 ? joined + text.slice(reached) : text;
}
