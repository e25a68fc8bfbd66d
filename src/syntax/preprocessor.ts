// Takes C's directives out before the parse, keeping every offset. The grammar only allows conditionals around whole
// statements, and is thrown by a space or a comment in other directives, none of which is logic.
import type { TextRange } from "../model/source.js";

const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\.){1,4}'`;
const COMMENT_OR_STRING = String.raw`//.*|/\*[^]*?(?:\*/|$(?![^]))|R"(\w*)\([^]*?\)\1"|${STRING}`;
/** A comment that does not end the directive. drymeter's own comments do, so that they stay. */
const INNER_COMMENT = String.raw`/\*(?!\W{0,9}drymeter:)[^]*?(?:\*/|$(?![^]))`;
const CONTINUATION = String.raw`\\[ \t]*\n`;
const DIRECTIVE = String.raw`^[ \t]*#[ \t]*(\w+)((?:[^\n\\/"']+|${CONTINUATION}|${STRING}|${INNER_COMMENT}|[\\']|/(?![/*]))*)`;
const SCANNER = new RegExp(`${COMMENT_OR_STRING}|${DIRECTIVE}|[{}]`, "gm");
const LAYOUT = new RegExp(`(${STRING})|${INNER_COMMENT}|${CONTINUATION}`, "g");
const CONDITIONAL = /^(?:if|elif|else|endif)/;
const NEVER = /^\(?\s*(?:0|false)\s*\)?$/;
/** What follows `#define` in a macro that has parameters and a body. That is code, and stays. */
const MACRO_WITH_CODE = /^\w+\([^)]*\)\s*\S/;

interface Conditional {
  branchStart: number;
  /** Braces opened and not closed before this branch. */
  depthBefore: number;
  dead: boolean;
  /** An earlier branch left a brace open or closed one, as the later ones will. */
  unbalanced: boolean;
}

/** A stretch to be replaced by `text`, or else by spaces. */
interface Edit extends TextRange {
  readonly text?: string;
}

/** A directive's text with spaces for its comments and line breaks. */
const onOneLine = (text: string): string =>
  text.replace(LAYOUT, (whole: string, string?: string): string => string ?? " ".repeat(whole.length));

/**
 * Blanks directives, `#if 0` code, and the later branches of an `#if` that splits a function.
 * All other branches stay: each is code that someone wrote.
 */
export function withoutDirectives(source: string): string {
  const edits: Edit[] = [];
  const open: Conditional[] = [];
  let depth = 0;
  for (const match of source.matchAll(SCANNER)) {
    const [whole, , directive, rest] = match;
    if (whole === "{") depth++;
    else if (whole === "}") depth--;
    if (!directive) continue;
    const end = match.index + whole.length;
    const argument = onOneLine(rest).trim();
    if (!CONDITIONAL.test(directive)) {
      const isCode = directive === "define" && MACRO_WITH_CODE.test(argument);
      edits.push({ start: match.index, end, text: isCode ? onOneLine(whole) : undefined });
      continue;
    }
    const before = directive.startsWith("if") ? undefined : open.pop();
    if (before?.dead) depth = before.depthBefore;
    const start = before?.dead ? before.branchStart : match.index;
    while (edits.length > 0 && edits[edits.length - 1].start >= start) edits.pop();
    edits.push({ start, end });
    if (directive === "endif") continue;
    const unbalanced = before !== undefined && (before.unbalanced || depth !== before.depthBefore);
    open.push({ branchStart: end, depthBefore: depth, dead: unbalanced || NEVER.test(argument), unbalanced });
  }
  let result = "";
  let copied = 0;
  for (const { start, end, text } of edits) {
    result += source.slice(copied, start) + (text ?? " ".repeat(end - start));
    copied = end;
  }
  return result + source.slice(copied);
}
