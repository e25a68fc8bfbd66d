// What drifted copies still have in common: stretches of whole statements, or else one expression.
import { hashRange } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import type { Stretch } from "../../../data/plan.js";
import { holds } from "../../../data/source.js";
import {
  CASE,
  closesBracket,
  IF,
  JUMPS,
  OPEN_PAREN,
  opensBracket,
  RETURN,
  selects,
  WHILE,
} from "../../../data/symbols.js";
import { lengthOf, type Place, type Region } from "../../corpus/place.js";
import { alwaysReturns, blockingHoles, targetOf } from "./obstacles.js";
import { variablesOf } from "./roles.js";
import type { Situation } from "./situation.js";
import type { Variation } from "./variations.js";

/** Less than this is no longer than the call that would take its place. */
const LEAST = { statements: 2, tokens: 10, expressionTokens: 9 } as const;
/** A hint names this many stretches, but beside the longest only those of so many statements, and this share of it. */
const NAMED = { stretches: 3, statements: 4, share: 0.25 } as const;
/** A stretch that leaves more variables than this for later code is no step of its own. */
const MOST_RESULTS = 3;
/** Each expression of one copy is looked for in all the others, so long copies are left out. */
const MOST_TOKENS_SEARCHED = 400;

export interface Shared {
  readonly place: Place;
  /** Whether it lies in no loop or branch of the copy. */
  readonly isOutermost: boolean;
}

/** The variations that no argument can stand for. A hole is listed once, but is in the way wherever it comes again. */
function variationsInTheWay(situation: Situation): Variation[] {
  const { corpus, variations } = situation;
  const blocking = blockingHoles(situation);
  const keyOf = ({ tokens }: Variation): string =>
    tokens.map(({ start, end }) => hashRange(corpus.tokenText, start, end)).join();
  const isInHole = ({ tokens }: Variation): boolean =>
    blocking.some((hole) => tokens.every((own, at) => holds(hole.tokens[at], own)));
  const keys = new Set(variations.filter(isInHole).map(keyOf));
  return variations.filter((one) => one.extent === "statement" || keys.has(keyOf(one)));
}

/** The statements of the first copy that a variation is in. What only others have lies between two, or in a body. */
function stopAt({ corpus, copies }: Situation, { tokens, extent, at }: Variation): Region {
  const { depth, parent } = corpus;
  if (extent !== "statement") return { start: at, end: at };
  if (lengthOf(tokens[0]) > 0)
    return { start: corpus.statementOf(tokens[0].start), end: corpus.statementOf(tokens[0].end - 1) };
  const other = tokens.findIndex((one) => lengthOf(one) > 0);
  const level = depth[copies[0].start] + depth[corpus.statementOf(tokens[other].start)] - depth[copies[other].start];
  if (at < copies[0].end && depth[at] >= level) return { start: at - 0.5, end: at - 0.5 };
  let header = at - 1;
  while (header > copies[0].start && depth[header] >= level) header = parent[header];
  return { start: header, end: header };
}

/** The longest stretches of the first copy in which no difference, and no jump, is in the way. */
export function sharedStretches(situation: Situation): Shared[] {
  const { corpus, copies, language } = situation;
  const { kind, lead, after, firstToken } = corpus;
  const [first] = copies;
  const stops = variationsInTheWay(situation).map((one) => stopAt(situation, one));
  const jumps: Region[] = [];
  for (let at = first.start; at < first.end; at++) {
    if (kind[at] >= StatementKind.Function || lead[at] === CASE) stops.push({ start: at, end: at });
    if (JUMPS.has(lead[at])) jumps.push({ start: targetOf(corpus, at), end: at });
  }
  const isClear = (start: number, end: number): boolean =>
    end <= first.end &&
    kind[start] !== StatementKind.Branch &&
    !stops.some((stop) => start <= stop.end && stop.start <= end - 1) &&
    !jumps.some((jump) => jump.start < start && start <= jump.end && jump.end < end);
  const found: Shared[] = [];
  const search = (start: number, end: number, isOutermost: boolean): void => {
    for (let from = start; from < end; ) {
      let to = from;
      for (let next = after[from]; to < end && next <= end; next = after[next]) {
        if (next < corpus.size && kind[next] === StatementKind.Branch && corpus.areSiblings(from, next)) continue;
        if (!isClear(from, next)) break;
        to = next;
      }
      const tokens = { start: firstToken[from], end: firstToken[to] };
      if (to - from >= LEAST.statements && lengthOf(tokens) >= LEAST.tokens)
        found.push({ place: { unit: "statements", start: from, end: to, tokens }, isOutermost });
      if (to === from)
        search(from + 1, Math.min(after[from], end), isOutermost && kind[from] >= StatementKind.Function);
      from = to === from ? after[from] : to;
    }
  };
  search(first.start, first.end, true);
  const longest = found
    .filter(({ place }) => resultsOf(situation, place).length <= (language?.means.severalResults ? MOST_RESULTS : 1))
    .sort((one, other) => lengthOf(other.place) - lengthOf(one.place))
    .slice(0, NAMED.stretches);
  return longest
    .filter(
      ({ place }, at) =>
        at === 0 || lengthOf(place) >= Math.max(NAMED.statements, NAMED.share * lengthOf(longest[0].place)),
    )
    .sort((one, other) => one.place.start - other.place.start);
}

function resultsOf(situation: Situation, place: Place): string[] {
  const { results } = variablesOf(situation, place);
  return results.map((start) => situation.quote(0, { start, end: start + 1 }));
}

export function stretchAt(situation: Situation, place: Place): Stretch {
  const { startLine, endLine } = situation.linesOf(place);
  const { corpus, holes } = situation;
  return {
    lead: situation.statementText(0, place.start),
    startLine,
    endLine,
    results: resultsOf(situation, place),
    holes: holes.flatMap(({ sort, values, at }) => (place.start <= at && at < place.end ? { sort, values } : [])),
    returns:
      corpus.lead.subarray(place.start, place.end).includes(RETURN) && !alwaysReturns(corpus, place.start, place.end),
  };
}

/** The longest call, condition or expression in parentheses that every copy has, whatever its variables. */
export function sharedExpression(situation: Situation): string | undefined {
  const { corpus, copies, quote } = situation;
  const differing = situation.holes.flatMap(({ sort, tokens }) => (sort === "dependent" ? tokens[0] : []));
  const { tokenText, tokenKind, tokenShape, firstToken, kind } = corpus;
  const [{ start, end, tokens }] = copies;
  if (copies.some((copy) => lengthOf(copy.tokens) > MOST_TOKENS_SEARCHED)) return undefined;
  const candidates: Region[] = [];
  const opened: number[] = [];
  for (let token = tokens.start; token < tokens.end; token++) {
    if (opensBracket(tokenText[token])) opened.push(token);
    const open = closesBracket(tokenText[token]) ? opened.pop() : undefined;
    if (
      open === undefined ||
      tokenText[open] !== OPEN_PAREN ||
      kind[corpus.statementOf(open)] >= StatementKind.Function
    )
      continue;
    let from = open - Number(tokenKind[open - 1] === TokenKind.Callee);
    while (from < open && selects(tokenText[from - 1]) && !closesBracket(tokenText[from - 2])) from -= 2;
    if (from < open) candidates.push({ start: from, end: token + 1 });
    else if (tokenKind[open - 1] !== TokenKind.Type) candidates.push({ start: open + 1, end: token });
  }
  for (let at = start; at < end; at++)
    if (isTest(corpus, at)) candidates.push({ start: firstToken[at] + 1, end: firstToken[at + 1] });
  const isIn = (wanted: Region, { tokens: own }: Place): boolean => {
    const shapes = tokenShape.subarray(wanted.start, wanted.end);
    return tokenShape
      .subarray(own.start, own.end)
      .some((_, at, all) => shapes.every((shape, step) => all[at + step] === shape));
  };
  const best = candidates
    .filter(
      (one) =>
        lengthOf(one) >= LEAST.expressionTokens &&
        !selects(tokenText[one.start - 1]) &&
        !differing.some((hole) => holds(one, hole)),
    )
    .sort((one, other) => lengthOf(other) - lengthOf(one))
    .find((one) => copies.every((copy) => isIn(one, copy)));
  return best && quote(0, best);
}

const isTest = ({ lead }: Situation["corpus"], statement: number): boolean =>
  lead[statement] === IF || lead[statement] === WHILE;
