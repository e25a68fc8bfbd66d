// Takes C's directives out before the parse, keeping every offset. The grammar only allows conditionals around whole
// statements, and is thrown by a space or a comment in other directives, none of which is logic.

import { hashText } from "../../data/hash.js";
import type { TextRange } from "../../data/source.js";
import { COMMON_RULES } from "../lexer.js";
import type { Directive, Prepared } from "../syntax.js";

export const RAW_STRING = /R"(?<fence>\w*)\([\s\S]*?\)\k<fence>"/;
/** Directives and dead branches may hold prose, so a quote that is not soon closed is an apostrophe. */
const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\.){1,4}'`;
/** A comment that does not end the directive. drymeter's own comments do, so that they stay. */
const INNER_COMMENT = String.raw`/\*(?!\W{0,9}drymeter:)[^]*?(?:\*/|$(?![^]))`;
const CONTINUATION = String.raw`\\[ \t]*\n`;
/** Only space and comments may come before it on its line. */
const HASH = String.raw`(?:#(?<=(?:^|\*/)[ \t]*#)|%:(?<=^[ \t]*%:))`;
const DIRECTIVE = String.raw`${HASH}(?:[ \t]|${CONTINUATION}|/\*.*?\*/)*(\w+)((?:[^\n\\/"']+|${CONTINUATION}|${STRING}|${INNER_COMMENT}|[\\']|/(?![/*]))*)`;
/** It passes over all other tokens, which is several times as fast as the lexer. */
const SCANNER = new RegExp(`${COMMON_RULES.comment.source}|${RAW_STRING.source}|${STRING}|${DIRECTIVE}|[{}]`, "gm");
const LAYOUT = new RegExp(`(${STRING})|${INNER_COMMENT}|${CONTINUATION}`, "g");
/** A backslash may join the two characters that end a comment. The grammar would read on. */
const SPLIT_COMMENT_END = /\*(?:\\\n)+\//g;
const CONDITIONAL = /^(?:if|elif|else|endif)/;
const NEVER = /^\(?\s*(?:0|false)\s*\)?$/;
const ALWAYS = /^\(?\s*(?:1|true)\s*\)?$/;
/** What follows `#define` in a macro that has parameters and a body. That is code, and stays. */
const MACRO_WITH_CODE = /^\w+\([^)]*\)\s*\S/;
/** The same of a macro without parameters that holds a statement, rather than a constant or a type. */
const MACRO_WITH_STATEMENT =
  /^\w+\s.*(?:;|[\w\]]\s*[-+*/]?=[^=]|\b(?:printf|scanf|puts)\s*\(|\b(?:cout\s*<<|cin\s*>>))/;
const STRINGS = new RegExp(STRING, "g");
const ALIAS = /^(\w+)\s+(?:std::)?([A-Za-z_]\w*)$/;
const REDEFINES_FLOW = /^(?:(?:if|else|while|do|return|break|continue|goto|throw)\b|false\s+[^\s0(]|true\s+0)/;

interface Conditional {
  readonly branchStart: number;
  readonly isDead: boolean;
  /** An earlier branch is always taken. */
  readonly isSettled: boolean;
  /** An earlier branch left a brace open or closed one, as the later ones will. */
  readonly isUnbalanced: boolean;
  /** The offsets of the braces that this branch has left open, and of those that it closes for the code before it. */
  readonly opened: number[];
  readonly closed: number[];
}

/** A stretch to be replaced by `text`, or else by spaces. */
interface Edit extends TextRange {
  readonly text?: string;
}

/** A directive's text with spaces for its comments and line breaks. */
const onOneLine = (text: string): string =>
  text.replace(LAYOUT, (whole: string, string?: string): string => string ?? " ".repeat(whole.length));

/** Blanks directives and the code that no build can take. All other branches stay: each is code that someone wrote. */
export function preprocess(text: string): Prepared {
  const source = text.replace(SPLIT_COMMENT_END, (whole) => "*/".padEnd(whole.length));
  const edits: Edit[] = [];
  const directives: Directive[] = [];
  const open: Conditional[] = [];
  const aliases = new Map<number, number>();
  let redefinesFlow = false;
  for (const match of source.matchAll(SCANNER)) {
    const [whole, , directive, rest] = match;
    if (whole.length === 1 && open.length > 0) noteBrace(open[open.length - 1], whole, match.index);
    if (!directive) continue;
    const range = { start: match.index, end: match.index + whole.length };
    const argument = onOneLine(rest).trim();
    directives.push({ ...range, name: directive, argument });
    if (CONDITIONAL.test(directive)) {
      const before = directive.startsWith("if") ? undefined : open.pop();
      if (before) edits.push(...closeBranch(source, before, range.start, open.at(-1)));
      if (directive !== "endif")
        open.push(nextBranch(before, redefinesFlow ? argument.replace(/true|false/, "?") : argument, range.end));
      edits.push(range);
    } else if (directive === "define") {
      const isCode = MACRO_WITH_CODE.test(argument) || MACRO_WITH_STATEMENT.test(argument.replace(STRINGS, "0"));
      edits.push({ ...range, text: isCode ? onOneLine(whole) : undefined });
      redefinesFlow ||= REDEFINES_FLOW.test(argument);
      const alias = ALIAS.exec(argument);
      // One that is defined twice is a choice between names, and stays itself.
      if (alias) aliases.set(hashText(alias[1]), hashText(alias[aliases.has(hashText(alias[1])) ? 1 : 2]));
    } else edits.push(range);
  }
  return { code: edited(source, edits), directives, aliases, redefinesFlow };
}

export const withoutDirectives = (source: string): string => preprocess(source).code;

function noteBrace({ opened, closed }: Conditional, brace: string, at: number): void {
  if (brace === "{") opened.push(at);
  else if (brace === "}" && opened.pop() === undefined) closed.push(at);
}

function nextBranch(before: Conditional | undefined, argument: string, branchStart: number): Conditional {
  const isUneven = before !== undefined && !before.isDead && before.opened.length !== before.closed.length;
  return {
    branchStart,
    isDead: before?.isSettled || NEVER.test(argument),
    isSettled: before?.isSettled || ALWAYS.test(argument),
    isUnbalanced: before?.isUnbalanced || isUneven,
    opened: [],
    closed: [],
  };
}

/**
 * What to blank of a branch that ends at `end`. Where each branch opens the same function or loop, only the first one's
 * header and brace can stay; the statements of them all do.
 */
function closeBranch(source: string, branch: Conditional, end: number, outer: Conditional | undefined): Edit[] {
  const { branchStart, opened, closed } = branch;
  if (branch.isDead) return [{ start: branchStart, end }];
  if (!branch.isUnbalanced) {
    for (const at of outer ? [...closed, ...opened] : []) noteBrace(outer as Conditional, source[at], at);
    return [];
  }
  return [
    ...closed.map((at) => ({ start: at, end: at + 1 })),
    ...opened.map((at) => ({ start: headerStart(source, branchStart, at), end: at + 1 })),
  ];
}

function headerStart(source: string, from: number, brace: number): number {
  let parentheses = 0;
  for (let at = brace - 1; at >= from; at--) {
    if (source[at] === ")") parentheses++;
    else if (source[at] === "(") parentheses--;
    else if (parentheses <= 0 && ";{}".includes(source[at])) return at + 1;
  }
  return from;
}

/** Where edits overlap, the one that starts first wins. */
function edited(source: string, edits: Edit[]): string {
  let result = "";
  let copied = 0;
  for (const { start, end, text } of edits.sort((one, other) => one.start - other.start || other.end - one.end)) {
    if (end <= copied) continue;
    result +=
      start < copied ? " ".repeat(end - copied) : source.slice(copied, start) + (text ?? " ".repeat(end - start));
    copied = end;
  }
  return result + source.slice(copied);
}
