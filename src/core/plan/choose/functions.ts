// The remedies of writing a new function or a template.

import { sumOf } from "../../../data/collections.js";
import { isLiteral, isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import type { Hole, NewFunction, Sort } from "../../../data/plan.js";
import { selects } from "../../../data/symbols.js";
import { languageNamed } from "../../../languages/index.js";
import { lengthOf, type Place } from "../../corpus/place.js";
import { COPIES_ASKED } from "./differences.js";
import { fileCountOf, hostOf, isCallable, isMacroBody, nameOf, nameToken, parameterCount } from "./hosts.js";
import { idiomOf } from "./idioms.js";
import { blockingHoles, classesIn, differenceInTheWay, jumpOutOf, tieToItsPlace } from "./obstacles.js";
import { variablesOf } from "./roles.js";
import { type Shared, sharedExpression, sharedStretches, stretchAt } from "./shared.js";
import type { Choice, Situation } from "./situation.js";
import type { Variation } from "./variations.js";

/** A call with more arguments than this is harder to read than the copy that it replaces. */
export const MOST_PARAMETERS = 6;
/** With more tests or operators to pass than this, a function is mostly holes. */
export const MOST_BEHAVIOURS = 2;
/** Stretches with this share of the statements are better moved by themselves than with what differs. */
const MOSTLY_SHARED = 0.5;

/** A copy with this share of its function's statements is what that function does. */
const MOSTLY_FUNCTION = 0.9;
/** Stretches with less than this share are beside the point. */
const BARELY_SHARED = 0.3;
/** In a copy of no more statements than this, one that differs is too much of it. */
const FEW_STATEMENTS = 3;
/** What a function that is passed in can stand for. */
const BEHAVIOURS: readonly Sort[] = ["callee", "method", "field", "operator", "dependent"];

/** A new function has a header, and a call for each copy. Copies that are functions keep their own headers. */
const helperLines = ({ corpus, copies }: Situation): number =>
  1 + copies.length + (corpus.kind[copies[0].start] === StatementKind.Function ? copies.length - 1 : 0);

export function templateRemedy(situation: Situation): Choice | undefined {
  const { corpus, copies, holes } = situation;
  const hasTemplates = copies.every(
    ({ start }) => languageNamed(corpus.files[corpus.file[start]].source.language)?.means.hasTemplates,
  );
  const types = holes.filter(({ sort }) => sort === "type");
  // One parameter stands for one type.
  if (!hasTemplates || types.length === 0 || types.length > MOST_BEHAVIOURS) return undefined;
  if (isMacroBody(situation) || differenceInTheWay(situation, "type") || tieToItsPlace(situation)) return undefined;
  const of = corpus.kind[copies[0].start] === StatementKind.Class ? "class" : "function";
  return { remedy: { kind: "template", of }, linesAdded: helperLines(situation) };
}

/** Whether the first copy, which is a function, calls itself. */
function isRecursive({ corpus, copies: [{ start, tokens }] }: Situation): boolean {
  const { tokenText, tokenKind } = corpus;
  const name = tokenText[nameToken(corpus, start)];
  const isCall = (text: number, at: number): boolean =>
    text === name && tokenKind[tokens.start + at] === TokenKind.Callee && !selects(tokenText[tokens.start + at - 1]);
  return tokenText.subarray(tokens.start, tokens.end).some(isCall);
}

/** Of functions that the copies make up, the one that has a parameter where each of the others has a literal. */
function mostGeneral({ corpus, copies, variations }: Situation, names: readonly string[]): string | undefined {
  const { tokenKind, tokenText, firstToken } = corpus;
  const headers = copies.map(({ start }) => hostOf(corpus, start));
  const isMost = (copy: Place, at: number): boolean =>
    headers[at] >= 0 &&
    copy.unit !== "expression" &&
    lengthOf(copy) >= MOSTLY_FUNCTION * (corpus.after[headers[at]] - headers[at] - 1);
  if (new Set(names).size < copies.length || !copies.every(isMost)) return undefined;
  const counts = headers.map((header) => parameterCount(corpus, header));
  const index = counts.indexOf(Math.max(...counts));
  const signature = tokenText.subarray(firstToken[headers[index]], firstToken[headers[index] + 1]);
  const isGiven = ({ tokens, extent }: Variation): boolean =>
    extent === "token" &&
    tokens.some(({ start }) => isLiteral(tokenKind[start])) &&
    isRenameable(tokenKind[tokens[index].start]) &&
    signature.includes(tokenText[tokens[index].start]);
  return counts.lastIndexOf(counts[index]) === index && variations.some(isGiven) ? names[index] : undefined;
}

/** A class without a name cannot be shared, but the body of its one method can. */
function methodBodiesOf({ corpus, copies }: Situation): Place[] | undefined {
  const { kind, after, firstToken } = corpus;
  const hasOneMethod = ({ start, end }: Place): boolean =>
    kind[start + 1] === StatementKind.Function && after[start + 1] === end && start + 2 < end;
  // A class that has a name says so with a keyword.
  const isNamed = ({ start }: Place): boolean =>
    corpus.tokenKind.subarray(firstToken[start], firstToken[start + 1]).includes(TokenKind.Keyword) &&
    nameToken(corpus, start) >= 0;
  if (!copies.every(hasOneMethod) || copies.some(isNamed)) return undefined;
  return copies.map(({ start, end }) => ({
    unit: "statements",
    start: start + 2,
    end,
    tokens: { start: firstToken[start + 2], end: firstToken[end] },
  }));
}

export function functionRemedy(situation: Situation): Choice {
  const { corpus, copies, language, holes } = situation;
  const [first] = copies;
  if (!language) return { remedy: { kind: "function", of: "text" } };
  const areFunctions = corpus.kind[first.start] === StatementKind.Function;
  const hosts = copies.map(({ start }, at) => nameOf(situation, at, hostOf(corpus, start)));
  // A copy may need fewer of its results than another does.
  const flows =
    first.unit === "expression" || areFunctions
      ? []
      : copies.slice(0, COPIES_ASKED).map((copy) => variablesOf(situation, copy));
  const fullest = flows.reduce((best, { results }, at) => (results.length > flows[best].results.length ? at : best), 0);
  const { inputs = [], results = [] } = flows[fullest] ?? {};
  const named = (tokens: readonly number[]): string[] =>
    tokens.map((start) => situation.quote(fullest, { start, end: start + 1 }));
  const tie = tieToItsPlace(situation);
  // Of whole branches, only the bodies can move.
  const isLadder =
    tie?.kind === "branches" || (tie?.kind === "half-statement" && corpus.after[first.start] === first.end);
  const choice = (of: NewFunction["of"], more?: Partial<NewFunction>): Choice => ({
    remedy: {
      kind: "function",
      of,
      areApart: fileCountOf(situation) > 1,
      hosts: hosts.every((name) => (areFunctions ? isCallable(situation, name) : name !== "")) ? hosts : [],
      areFunctions,
      moving: holes
        .filter(
          ({ tokens }) => !isLadder || tokens.some(({ start }, at) => start >= corpus.firstToken[copies[at].start + 1]),
        )
        .map(({ sort, values }) => ({ sort, values })),
      isLadder,
      idiom: idiomOf(corpus, first),
      results: named(results),
      crowd: inputs.length > MOST_PARAMETERS ? named(inputs) : [],
      ...more,
    },
    linesAdded: helperLines(situation),
  });
  if (corpus.kind[first.start] === StatementKind.Class) {
    const places = methodBodiesOf(situation);
    return places ? { ...choice("part", { hosts: [], results: [], crowd: [] }), places } : choice("classes");
  }
  const general = mostGeneral(situation, hosts);
  if (general) return choice("general", { hosts, general });
  if (areFunctions && new Set(hosts).size > 1 && holes.length > 0 && isRecursive(situation))
    return choice("recursion", { hosts });
  const blocking = isMacroBody(situation) ? blockingHoles(situation, "type") : blockingHoles(situation);
  const obstacle = differenceInTheWay(situation, ...(isMacroBody(situation) ? ["type" as const] : []));
  if (!obstacle && !tie) return choice(first.unit === "expression" ? "expression" : "statements");
  const classes = classesIn(situation);
  const others = classes ? blockingHoles(situation, "type") : blocking;
  const stretches = first.unit === "expression" ? [] : sharedStretches(situation);
  const isMost = (some: readonly Shared[], share: number = MOSTLY_SHARED): boolean =>
    sumOf(some, ({ place }) => lengthOf(place)) >= share * (lengthOf(first) - Number(areFunctions));
  const isBehaviour = ({ sort }: Hole): boolean => BEHAVIOURS.includes(sort);
  const whole = {
    obstacle: (classes ? differenceInTheWay(situation, "type") : obstacle) ?? tie,
    tie,
    classes,
    obstacles: others.length,
  };
  if (others.length === 0 && !(tie && leavesLoop(situation) && isMost(stretches))) return choice("part", whole);
  const arePassable =
    !classes && !tie && others.length > 0 && others.length <= MOST_BEHAVIOURS && others.every(isBehaviour);
  if (arePassable && !isMost(stretches.filter(({ isOutermost }) => isOutermost)))
    return choice("behaviour", { obstacle });
  // One statement more or less can be a parameter's choice. With several, the function would be mostly switches.
  const isOneChoice =
    others.length <= (isMost(stretches, BARELY_SHARED) ? 1 : MOST_BEHAVIOURS) &&
    lengthOf(first) > FEW_STATEMENTS &&
    !leavesLoop(situation);
  // What differs in the middle of a step would only cut that step to pieces.
  if (
    isOneChoice
      ? isMost(stretches.toSorted((one, other) => lengthOf(other.place) - lengthOf(one.place)).slice(0, 1))
      : stretches.length > 0
  )
    return {
      ...choice("part", { stretches: stretches.map(({ place }) => stretchAt(situation, place)) }),
      mostSaved: sumOf(stretches, ({ place }) => lengthOf(place) * (copies.length - 1) - copies.length),
    };
  const phrase = isOneChoice || first.unit === "expression" ? undefined : sharedExpression(situation);
  return phrase ? { ...choice("part", { phrase }), mostSaved: 0 } : choice("part", whole);
}

const leavesLoop = (situation: Situation): boolean => jumpOutOf(situation, situation.copies[0], true) >= 0;
