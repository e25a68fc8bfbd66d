// Valid code that throws the parser, and what to give it instead.
import { type LexicalRules, tokensOf } from "../lexer.js";

/** The grammar takes the `:=` of `f"{title:=^30}"` for an assignment. */
const FILL_WITH_EQUALS = /:=(?=[<>^+\d][^{}\n]{0,20}\})/g;

export const mend = (code: string, rules: LexicalRules): string =>
  withoutTypeDefaults(withoutContinuations(code, rules), rules).replace(FILL_WITH_EQUALS, ":_");

const TYPE_PARAMETERS = /^[ \t]*(?:class|def|async +def|type) +\w+ *(?=\[)/gm;

/** The text with spaces for the `= int` of `class Box[T = int]`. */
function withoutTypeDefaults(text: string, rules: LexicalRules): string {
  let mended = "";
  for (const { index, 0: opening } of text.matchAll(TYPE_PARAMETERS)) {
    const lineEnd = text.indexOf("\n", index);
    let depth = 0;
    let from = -1;
    for (const { start, end } of tokensOf(text, rules, index + opening.length, lineEnd)) {
      const token = text.slice(start, end);
      if (depth === 1 && token === "=") from = start;
      else if (depth === 1 && from >= 0 && ",]".includes(token)) {
        mended += text.slice(mended.length, from) + " ".repeat(start - from);
        from = -1;
      }
      if ("([{".includes(token)) depth++;
      else if (")]}".includes(token) && --depth === 0) break;
    }
  }
  return mended + text.slice(mended.length);
}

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
