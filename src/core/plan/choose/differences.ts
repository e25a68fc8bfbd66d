// Chooses, among the places that vary, the things that a reader must be told, and says what kind of thing each is.

import { hashRange, hashText, mix } from "../../../data/hash.js";
import { isLiteral, isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import type { Sort } from "../../../data/plan.js";
import { holds } from "../../../data/source.js";
import { ASSIGN, CLOSE_BRACKET, OPEN_BRACKET, opensBracket, RETURN, selects } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import type { PricedCopy } from "../../merger/types.js";
import { isSetBefore, roleOf } from "./roles.js";
import type { Variation } from "./variations.js";
import { COMPARISONS, widened } from "./widening.js";

/** Copies treat their variables alike, so a few are enough to ask. */
export const COPIES_ASKED = 3;
const INSERTS = hashText("<<");

export interface Difference {
  /** For each copy, a whole expression or statement; empty if it has none. */
  readonly tokens: readonly Region[];
  readonly sort: Sort;
  /** The copy that shows the difference best against the first, if not just any. */
  readonly other?: number;
  /** The statement of the first copy that it is in, or comes before. */
  readonly at: number;
}

/** Each thing that varies, once, without the names that are the copies' own business. */
export function distinctDifferences(
  corpus: Corpus,
  copies: readonly PricedCopy[],
  variations: readonly Variation[],
): Difference[] {
  const keyOf = (row: readonly Region[]): number =>
    row.reduce(
      (hash, { start, end }) => mix(hash, hashRange(corpus.tokenText, start, end)),
      Number(selects(corpus.tokenText[row[0].start - 1])),
    );
  const asked = new Set<number>();
  const listed = new Set<number>();
  const isNew = (keys: Set<number>, row: readonly Region[]): boolean => keys.size < keys.add(keyOf(row)).size;
  const differences: Difference[] = [];
  for (const variation of variations) {
    const isCrossed = crossesIndices(corpus, copies, variations, variation);
    // A renamed parameter explains its uses. Nothing else in a signature explains the body.
    const isApart =
      variation.inSignature &&
      !variation.tokens.every(
        ({ start }) => isRenameable(corpus.tokenKind[start]) || corpus.tokenKind[start] === TokenKind.Defined,
      );
    const found =
      (isApart || isCrossed || isNew(asked, variation.tokens)) && differenceAt(corpus, copies, variation, isCrossed);
    const next = found && { ...found, at: variation.at };
    if (!next || !isNew(listed, next.tokens)) continue;
    // What a wider difference shows need not be listed again, unless it is what the plan turns on.
    const covers = (outer: Difference, inner: Difference): boolean =>
      outer.sort !== "destination" && outer.tokens.every((tokens, at) => holds(tokens, inner.tokens[at]));
    while (differences.length > 0 && covers(next, differences[differences.length - 1])) differences.pop();
    if (differences.length === 0 || !covers(differences[differences.length - 1], next)) differences.push(next);
  }
  return differences;
}

function differenceAt(
  corpus: Corpus,
  copies: readonly PricedCopy[],
  variation: Variation,
  isCrossed: boolean,
): Omit<Difference, "at"> | undefined {
  const { tokens, statements, extent, inSignature } = variation;
  const isHeader = ({ start, end }: Region): boolean =>
    end - start > 0 && corpus.kind[corpus.statementOf(end - 1)] === StatementKind.Function;
  if (extent === "statement") return { tokens, sort: tokens.some(isHeader) ? "signature" : "extra" };
  const kinds = tokens.flatMap(({ start, end }) => Array.from(corpus.tokenKind.subarray(start, end)));
  const all = (kind: number): boolean => kinds.every((one) => one === kind);
  if (all(TokenKind.Type) && tokens.every((region) => lengthOf(region) > 0)) return { tokens, sort: "type" };
  if (inSignature)
    return extent === "token" && kinds.every(isRenameable) ? undefined : { tokens: statements, sort: "signature" };
  if (tokens.every((region, at) => isDestination(corpus, region, statements[at])) && extent !== "token")
    return { tokens: statements, sort: "destination" };
  const dependsOnCopy = (row: readonly Region[]): boolean =>
    row.slice(0, COPIES_ASKED).some((region, at) => isSetBefore(corpus, copies[at], region));
  // An element or a call under a condition may need that condition.
  const mayFail = ([{ start, end }]: readonly Region[]): boolean =>
    corpus.kind[corpus.parent[variation.at]] < StatementKind.Function &&
    corpus.parent[variation.at] >= copies[0].start &&
    corpus.tokenText.subarray(start, end).some(opensBracket);
  if (extent === "token") {
    if (kinds.every(isLiteral)) return { tokens, sort: "literal" };
    if (all(TokenKind.Word)) return { tokens, sort: "value" };
    if (all(TokenKind.Callee) || all(TokenKind.Assertion))
      return { tokens, sort: selects(corpus.tokenText[tokens[0].start - 1]) ? "method" : "callee" };
    if (kinds.every((kind) => kind > TokenKind.Member)) {
      const roles = tokens.slice(0, COPIES_ASKED).map(({ start }, at) => roleOf(corpus, copies[at], start));
      // `grid[i][j]` against `grid[j][i]`, or a loop's variable against one from outside, is no renaming.
      if (isCrossed || (roles.includes("local") && roles.includes("input") && isIndex(corpus, tokens[0])))
        return {
          tokens: widened(
            corpus,
            tokens.map((index) => elementAround(corpus, index)),
            statements,
          ),
          sort: "dependent",
        };
      if (roles.every((role) => role === "local")) return undefined;
      if (!kinds.every(isRenameable) && dependsOnCopy(tokens)) return { tokens, sort: "dependent" };
      if (roles.includes("input")) return { tokens, sort: "value" };
      return { tokens, sort: roles.includes("local") ? "destination" : "result" };
    }
  }
  // The digest cuts a stream's text at its line breaks, so one more of them looks like one more operand.
  const isText = ({ start, end }: Region): boolean =>
    corpus.tokenKind
      .subarray(start, end)
      .every((kind, at) => kind === TokenKind.String || corpus.tokenText[start + at] === INSERTS);
  if (kinds.includes(TokenKind.String) && tokens.every(isText)) return { tokens: statements, sort: "literal" };
  const whole = widened(corpus, tokens, statements);
  if (extent === "token" && all(TokenKind.Member)) {
    const isSet = whole[0].start === statements[0].start || corpus.tokenText[whole[0].end] === ASSIGN;
    const isOfElement = corpus.tokenText[tokens[0].start - 2] === CLOSE_BRACKET;
    return isSet || isOfElement || dependsOnCopy(whole) ? { tokens, sort: "field" } : { tokens: whole, sort: "value" };
  }
  const comparisons = whole.map(({ start, end }) =>
    corpus.tokenText.subarray(start, end).filter((text) => COMPARISONS.has(text)),
  );
  const areOperators = extent === "token" && all(TokenKind.Operator);
  const operators = areOperators
    ? tokens.map(({ start }) => corpus.tokenText[start])
    : comparisons.map(([text]) => text);
  const other = operators.findIndex((text) => text !== operators[0]);
  // A sum or a product of what is known beforehand is just a value.
  const isArithmetic =
    areOperators &&
    comparisons.every(({ length }) => length === 0) &&
    whole.every((region, at) => region.start > statements[at].start);
  if (isArithmetic && !dependsOnCopy(whole) && !mayFail(whole)) return { tokens: whole, sort: "value" };
  if (other > 0 && (areOperators || comparisons.every(({ length }) => length === 1)))
    return { tokens: whole, sort: "operator", other };
  const isStatement =
    copies[0].unit !== "expression" && whole.some((region, at) => region.start === statements[at].start);
  if (isStatement || whole.some((region) => lengthOf(region) === 0)) return { tokens: statements, sort: "statement" };
  return { tokens: whole, sort: dependsOnCopy(whole) || mayFail(whole) ? "dependent" : "value" };
}

/** Whether the tokens begin their statement, and are at most a type, `return` or the left of an assignment. */
function isDestination({ tokenKind, tokenText }: Corpus, { start, end }: Region, statement: Region): boolean {
  if (start !== statement.start) return false;
  const last = tokenText[end - 1];
  if (end === start || last === RETURN || last === ASSIGN) return true;
  return tokenKind.subarray(start, end).every((kind) => kind === TokenKind.Type || kind === TokenKind.Target);
}

const isIndex = ({ tokenText }: Corpus, { start }: Region): boolean => tokenText[start - 1] === OPEN_BRACKET;

/** Whether an index of a grid is not the variable that the other copy sets where the first sets its own. */
function crossesIndices(
  corpus: Corpus,
  copies: readonly PricedCopy[],
  variations: readonly Variation[],
  { tokens, extent }: Variation,
): boolean {
  const { tokenText, tokenKind } = corpus;
  const [own, other] = tokens;
  const isOfGrid = tokenText[own.start - 2] === CLOSE_BRACKET || tokenText[own.end + 1] === OPEN_BRACKET;
  if (extent !== "token" || !isIndex(corpus, own) || !isOfGrid) return false;
  const name = tokenText[own.start];
  let set = copies[0].tokens.start;
  for (let token = set; token < own.start; token++)
    if (tokenText[token] === name && tokenKind[token] === TokenKind.Target && tokenText[token + 1] === ASSIGN)
      set = token;
  if (tokenText[set] !== name) return false;
  const counterpart = variations.find(({ tokens: [one] }) => one.start <= set && set < one.end);
  if (counterpart && counterpart.extent !== "token") return false;
  return (counterpart ? tokenText[counterpart.tokens[1].start] : name) !== tokenText[other.start];
}

/** The name of the array that an index belongs to. */
function elementAround({ tokenText }: Corpus, index: Region): Region {
  let start = index.start - 1;
  for (let depth = 0; depth > 0 || tokenText[start] === OPEN_BRACKET || tokenText[start] === CLOSE_BRACKET; start--)
    depth = Math.max(0, depth + Number(tokenText[start] === CLOSE_BRACKET) - Number(tokenText[start] === OPEN_BRACKET));
  return { start, end: start + 1 };
}
