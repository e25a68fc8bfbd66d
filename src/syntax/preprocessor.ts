// Takes C's conditional directives out before the parse, keeping every offset. The grammar only allows them around
// whole statements, while real code puts them anywhere.
import type { TextRange } from "../model/source.js";

const HAS_CONDITIONAL = /#[ \t]*(?:if|else|elif|endif)/;
const COMMENT_OR_STRING = String.raw`//.*|/\*[^]*?(?:\*/|$(?![^]))|R"(\w*)\([^]*?\)\1"|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\.){1,4}'`;
const DIRECTIVE = String.raw`^[ \t]*#[ \t]*(if|elif|else|endif|define)(\w*(?:[^\n\\/]|\\[^]|/(?![/*]))*)`;
const SCANNER = new RegExp(`${COMMENT_OR_STRING}|${DIRECTIVE}|[{}]`, "gm");
const NEVER = /^\s*\(?\s*(?:0|false)\s*\)?\s*$/;

interface Conditional {
  branchStart: number;
  /** Braces opened and not closed before this branch. */
  depthBefore: number;
  dead: boolean;
  /** An earlier branch left a brace open or closed one, as the later ones will. */
  unbalanced: boolean;
}

/**
 * Blanks `#if` lines, `#if 0` code, and the later branches of an `#if` that splits a function.
 * All other branches stay: each is code that someone wrote.
 */
export function withoutConditionals(source: string): string {
  if (!HAS_CONDITIONAL.test(source)) return source;
  const blanks: TextRange[] = [];
  const open: Conditional[] = [];
  let depth = 0;
  for (const match of source.matchAll(SCANNER)) {
    const [whole, , directive, condition] = match;
    if (whole === "{") depth++;
    else if (whole === "}") depth--;
    if (!directive || directive === "define") continue;
    const end = match.index + whole.length;
    const before = directive === "if" ? undefined : open.pop();
    if (before?.dead) depth = before.depthBefore;
    const start = before?.dead ? before.branchStart : match.index;
    while (blanks.length > 0 && blanks[blanks.length - 1].start >= start) blanks.pop();
    blanks.push({ start, end });
    if (directive === "endif") continue;
    const unbalanced = before !== undefined && (before.unbalanced || depth !== before.depthBefore);
    open.push({ branchStart: end, depthBefore: depth, dead: unbalanced || NEVER.test(condition), unbalanced });
  }
  let result = "";
  let copied = 0;
  for (const { start, end } of blanks) {
    result += source.slice(copied, start) + source.slice(start, end).replace(/[^\n]/g, " ");
    copied = end;
  }
  return result + source.slice(copied);
}
