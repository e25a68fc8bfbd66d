// Splits lexemes into statements by their lines and indentation. It follows the text, helped by the tree's hints, so it
// reads broken code the same way as sound code.
import { hashSet } from "../../data/hash.js";
import { StatementKind, TokenKind } from "../../data/kinds.js";
import { COLON, closesBracket, hashesOf, opensBracket, SEMICOLON } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import { Hint, type Lexemes } from "../lexemes.js";

const TAB_STOP = 8;
const [ASYNC, DEF, CLASS] = hashesOf("async def class");
const HEADERS = hashSet("if for while try with match");
const BRANCHES = hashSet("elif else except finally case");
/** These never stand inside brackets, so they end a statement whose bracket was left open. */
const ONLY_STARTS_STATEMENT = hashSet("def class return while try except finally elif raise with");

export function readIndentedStatements(lexemes: Lexemes): Draft[] {
  const { source, size, text, start, end, hints } = lexemes;
  const drafts: Draft[] = [];
  const open: { header: Draft; column: number }[] = [];
  let column = 0;
  let first = 0;
  let brackets = 0;
  let reached = 0;

  const finish = (last: number): void => {
    const lead = text[first] === ASYNC && first + 1 < last ? first + 1 : first;
    const kind = kindOf(text[lead], lexemes.kind[lead]);
    const closed = text[last - 1] === SEMICOLON || (kind !== StatementKind.Simple && text[last - 1] === COLON);
    const parent = open.at(-1)?.header;
    const draft = {
      first,
      last: closed ? last - 1 : last,
      kind,
      parent,
      start: start[first],
      end: reached,
      isLabelled: false,
    };
    drafts.push(draft);
    if (kind !== StatementKind.Simple) open.push({ header: draft, column });
    first = last;
    brackets = 0;
  };

  // A line that carries on a statement is indented further, but that is only relied on where it has to be.
  const lacksParen = lexemes.surplusParens > 0;
  const leavesBrackets = (at: number, lineStart: number): boolean =>
    ONLY_STARTS_STATEMENT.has(text[at]) ||
    (lacksParen && !closesBracket(text[at]) && indentation(source, lineStart) <= column);

  for (let at = 0; at < size; at++) {
    const lineStart = at === 0 ? source.lastIndexOf("\n", start[0]) + 1 : newLineBetween(source, reached, start[at]);
    const onNewLine = lineStart >= 0;
    const hinted = (hints[at] & Hint.statement) !== 0;
    const begins = hinted || (onNewLine && (brackets === 0 || leavesBrackets(at, lineStart)));
    if (begins && at > first) finish(at);
    if (begins && onNewLine) {
      column = indentation(source, lineStart);
      while (open.length > 0 && open[open.length - 1].column >= column) open.pop();
    }
    if (opensBracket(text[at])) brackets++;
    else if (closesBracket(text[at]) && brackets > 0) brackets--;
    if (end[at] > reached) reached = end[at];
  }
  if (size > first) finish(size);
  return drafts;
}

function kindOf(lead: number, leadKind: number): number {
  if (leadKind !== TokenKind.Keyword) return StatementKind.Simple;
  if (lead === DEF) return StatementKind.Function;
  if (lead === CLASS) return StatementKind.Class;
  if (HEADERS.has(lead)) return StatementKind.Header;
  return BRANCHES.has(lead) ? StatementKind.Branch : StatementKind.Simple;
}

/** Where the line of `to` starts, if a line break that no backslash joins lies between; otherwise -1. */
function newLineBetween(source: string, from: number, to: number): number {
  for (let at = to - 1; at >= from; at--) {
    if (source[at] !== "\n") continue;
    const joined = source[at - 1] === "\\" && !source.slice(from, at).includes("#");
    return joined ? -1 : at + 1;
  }
  return -1;
}

function indentation(source: string, lineStart: number): number {
  let column = 0;
  for (let at = lineStart; ; at++) {
    if (source[at] === " ") column++;
    else if (source[at] === "\t") column += TAB_STOP - (column % TAB_STOP);
    else if (source[at] === "\f") column = 0;
    else return column;
  }
}
