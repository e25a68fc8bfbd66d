// Plans for copies that are the branches of one ladder, or lie in them.

import { hashRange, hashSet, hashText } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import { CASE, ELSE, IF, JUMPS, RETURN } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Place } from "../../corpus/place.js";
import type { PricedCopy } from "../../merger/types.js";
import { differenceInTheWay, jumpOutOf } from "./obstacles.js";
import { differsOnlyIn, listed, type Plan, type Situation } from "./situation.js";
import type { Variation } from "./variations.js";

const EQUALS = hashText("==");
const HANDLERS = hashSet("catch except");
/** A table of fewer rows is no shorter than its branches. */
const LEAST_ROWS = 3;
/** With more things to choose, a call in each branch reads better. */
const MOST_CHOICES = 2;
/** Copies of more statements than this deserve a function's name. */
const SHORT_COPY = 3;
/** A body of fewer tokens is no longer than a call. */
const LEAST_BODY_TOKENS = 20;

/** The `if` or first `case` of the ladder that `header` is a rung of. */
function ladderOf({ kind, parent, depth }: Corpus, header: number): number {
  let rung = header;
  while (kind[rung] === StatementKind.Branch && rung - 1 > parent[rung]) {
    rung--;
    while (depth[rung] > depth[header]) rung = parent[rung];
  }
  return rung;
}

function rungsOf(corpus: Corpus, first: number): number[] {
  const rungs = [first];
  for (
    let next = corpus.nextSibling(first);
    next >= 0 && corpus.kind[next] === StatementKind.Branch;
    next = corpus.nextSibling(next)
  )
    rungs.push(next);
  return rungs;
}

const isPlainElse = ({ lead, firstToken }: Corpus, rung: number): boolean =>
  lead[rung] === ELSE && firstToken[rung + 1] - firstToken[rung] === 1;

export function branchPlan(situation: Situation): Plan | undefined {
  const { corpus, copies } = situation;
  const { kind, after, parent, lead } = corpus;
  const isRung = ({ start, end }: PricedCopy): boolean => kind[start] !== StatementKind.Simple && after[start] === end;
  const isOneLadder = (headers: number[]): boolean =>
    headers.every(
      (header, at) => header >= 0 && header !== headers[at - 1] && corpus.areSiblings(header, headers[0]),
    ) && ladderOf(corpus, headers[0]) === ladderOf(corpus, headers[headers.length - 1]);
  const jumps = (header: number): boolean => {
    const last = after[header] - 1;
    return parent[last] === header && (JUMPS.has(lead[last]) || lead[last] === RETURN);
  };
  // `if`s in a row that each end in a jump are a ladder too.
  const areExits = (headers: number[]): boolean =>
    headers.every(
      (header, at) =>
        header >= 0 &&
        lead[header] === IF &&
        jumps(header) &&
        (at === 0 || corpus.nextSibling(headers[at - 1]) === header),
    );
  const starts = copies.map(({ start }) => start);
  const headers =
    copies.every(isRung) && (isOneLadder(starts) || areExits(starts)) ? starts : starts.map((start) => parent[start]);
  const isLadder = isOneLadder(headers);
  if (!isLadder && !areExits(headers)) return undefined;
  const areWhole = copies.every(
    ({ start, end }, at) =>
      start <= headers[at] + 1 && end >= after[headers[at]] - Number(JUMPS.has(lead[after[headers[at]] - 1])),
  );
  const inHeaders = situation.variations.every(({ statements }) =>
    statements.every(({ start }, at) => start === corpus.firstToken[headers[at]]),
  );
  const areNeighbours = headers.every((header, at) => at === 0 || corpus.nextSibling(headers[at - 1]) === header);
  if (areWhole && inHeaders && !headers.some((header) => isPlainElse(corpus, header)))
    return joining(situation, headers, areNeighbours);
  const areRungs = headers === starts;
  if (areRungs && usesTestedValue(situation)) {
    const words =
      "Each branch uses the very value that it tests for. Use the variable itself, in one branch for all these values.";
    return { advice: "hoist", words, linesAdded: 0 };
  }
  if (!isLadder) return areRungs && situation.differences.length > 1 ? bodiesOnce(situation) : undefined;
  const isData = situation.differences.length > 0 && differsOnlyIn(situation, "literal");
  if (areWhole && isData && copies.length >= LEAST_ROWS) {
    const words =
      "Only values differ from branch to branch. Put them in a table, one row for each case, and write the code once.";
    return { advice: "table", words, linesAdded: situation.differences.length, remedy: { form: "ladder" } };
  }
  return areRungs ? nearlyAlike(situation) : hoisting(situation, headers);
}

/** Whether the one literal that differs is compared with in each condition, and comes again in the body. */
function usesTestedValue({ corpus, copies, differences, variations }: Situation): boolean {
  const inBody = ({ tokens }: Variation): boolean => tokens[0].start >= corpus.firstToken[copies[0].start + 1];
  const isTested = ({ tokens }: Variation): boolean => corpus.tokenText[tokens[0].start - 1] === EQUALS;
  const [first] = variations;
  return (
    differences.length === 1 &&
    differences[0].sort === "literal" &&
    !inBody(first) &&
    isTested(first) &&
    variations.some(inBody)
  );
}

/** For whole branches, conditions and all. A function cannot hold an `else if`, so only their bodies can move. */
function nearlyAlike(situation: Situation): Plan {
  const { corpus, copies, variations, language } = situation;
  const own = variations.find(
    ({ tokens, extent }) =>
      extent === "token" && tokens.every(({ start }) => corpus.tokenKind[start] === TokenKind.Target),
  );
  if (own && copies.length >= LEAST_ROWS) {
    const names = listed(own.tokens.map((tokens, at) => situation.quote(at, tokens)));
    const words = `Each branch does the same to a variable of its own: ${names}. Keep those in one ${language === "python" ? "dictionary" : "array"}, and look up the one to change.`;
    return { advice: "table", words, linesAdded: 2 };
  }
  const bodies = copies.map(({ start, end }) => hashRange(corpus.text, start + 1, end));
  if (bodies.some((body, at) => body === bodies[at - 1]))
    return {
      advice: "hoist",
      words: "Some of these branches do the same thing as the one before. Join their conditions.",
      linesAdded: 0,
    };
  return (
    bodiesOnce(situation) ?? {
      advice: "hoist",
      words:
        `These branches do nearly the same thing. ${differenceInTheWay(situation) ?? ""} Only what differs needs to be in the branches.`.replace(
          "  ",
          " ",
        ),
      linesAdded: copies.length,
    }
  );
}

/** A function for the bodies of whole branches, whatever their conditions. */
function bodiesOnce(situation: Situation): Plan | undefined {
  const { corpus, copies } = situation;
  const { firstToken } = corpus;
  const places = copies.map(
    ({ start, end }): Place => ({
      unit: "statements",
      start: start + 1,
      end,
      tokens: { start: firstToken[start + 1], end: firstToken[end] },
    }),
  );
  const isInBody = situation.differences.map(({ tokens }) =>
    tokens.some(({ start }, at) => start >= places[at].tokens.start),
  );
  const inBodies = {
    ...situation,
    differences: situation.differences.filter((_, at) => isInBody[at]),
    rows: situation.rows.filter((_, at) => isInBody[at]),
  };
  if (
    places.some(({ tokens }) => lengthOf(tokens) < LEAST_BODY_TOKENS) ||
    differenceInTheWay(inBodies) ||
    jumpOutOf(situation, copies[0], false) >= 0
  )
    return undefined;
  const words = "Keep the conditions. Write what the branches do once, as a function, and call it from each.";
  return { advice: "function", words, linesAdded: 2 * copies.length, remedy: { form: "function" }, places };
}

function joining({ corpus, language }: Situation, headers: readonly number[], areNeighbours: boolean): Plan {
  const plan = { advice: "hoist", linesAdded: 0 } as const;
  const lead = corpus.lead[headers[headers.length - 1]];
  if (HANDLERS.has(lead)) {
    const how =
      language === "cpp"
        ? "One `catch` of a base class that they share could do for all"
        : "One handler can name all their exceptions";
    return { ...plan, words: `These handlers do the same thing. ${how}.` };
  }
  if (lead === CASE)
    return { ...plan, words: "These cases do the same thing. Put their labels together, above one copy of the code." };
  const or = language === "python" ? "or" : "||";
  const caution = areNeighbours ? "" : ", taking care over the conditions that are tested between them";
  return {
    ...plan,
    words: `These branches do the same thing. Join their conditions with \`${or}\`${caution}.`,
    remedy: { form: "join" },
  };
}

function hoisting(situation: Situation, headers: readonly number[]): Plan | undefined {
  const { corpus, copies, differences, variations, rows } = situation;
  const rungs = rungsOf(corpus, ladderOf(corpus, headers[0]));
  const areAll =
    corpus.lead[rungs[0]] === IF && rungs.length === headers.length && isPlainElse(corpus, rungs[rungs.length - 1]);
  const areLast = copies.every(({ end }, at) => end === corpus.after[headers[at]]);
  const areFirst = copies.every(({ start }, at) => start === headers[at] + 1);
  const remedy = { form: "hoist" } as const;
  if (areAll && variations.length === 0 && (areLast || areFirst)) {
    const words = areLast
      ? "Every branch ends with this code. Write it once, after the `if`."
      : "Every branch begins with this code. Write it once, before the `if`, provided that it does not change the condition.";
    return { advice: "hoist", words, linesAdded: 0, remedy };
  }
  const isShort = copies[0].end - copies[0].start <= SHORT_COPY;
  if (!areLast || differences.length === 0 || !isShort) return undefined;
  if (areAll && differences.length <= MOST_CHOICES && differsOnlyIn(situation, "literal", "value")) {
    const words = `Let each branch only choose what differs (${listed(rows[0])}), and write the rest once, after the \`if\`.`;
    return { advice: "hoist", words, linesAdded: copies.length * differences.length, remedy };
  }
  const obstacle = differenceInTheWay(situation);
  if (!obstacle) return undefined;
  return {
    advice: "hoist",
    words: `These branches do nearly the same thing. ${obstacle} Only that needs to be in the branches.`,
    linesAdded: copies.length,
  };
}
