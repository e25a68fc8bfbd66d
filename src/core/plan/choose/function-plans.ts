// Plans that end in calls: of a function that is there already, of a new one, or of a template.

import { hashText } from "../../../data/hash.js";
import { isDefinition, isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import { RETURN } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { PricedCopy } from "../../merger/types.js";
import { differenceInTheWay, tieToItsPlace } from "./obstacles.js";
import { differsOnlyIn, listed, type Plan, type Situation } from "./situation.js";
import type { Variation } from "./variations.js";

/** Functions that are not there to be called by name: the program's start, special methods, tests and test macros. */
const UNCALLABLE = /^(?:main$|__|operator\b|~|test|[A-Z_]+$|$)/;
const VOID = hashText("void");

/** The function that a copy is, or is the body of but for a last `return` that the other copies can use; otherwise -1. */
function functionOf({ corpus, copies }: Situation, { unit, start, end }: PricedCopy): number {
  const { kind, after, lead } = corpus;
  const header = kind[start] === StatementKind.Function ? start : start - 1;
  if (unit === "expression" || header < 0 || kind[header] !== StatementKind.Function) return -1;
  if (after[header] === end) return header;
  const onlyReturns = after[header] === end + 1 && lead[end] === RETURN;
  return onlyReturns && copies.every((copy) => canUseResult(corpus, end, copy.end)) ? header : -1;
}

/** Whether what the statement `exit` returns is one name, or is how the statement `next` ends too. */
function canUseResult({ firstToken, tokenShape, tokenKind, size }: Corpus, exit: number, next: number): boolean {
  const value = tokenShape.subarray(firstToken[exit] + 1, firstToken[exit + 1]);
  if (value.length <= 1) return value.length === 1 && isRenameable(tokenKind[firstToken[exit] + 1]);
  return next < size && value.every((shape, at) => shape === tokenShape[firstToken[next + 1] - value.length + at]);
}

/** Whether the function is declared to give a result, and never does: it is not finished. */
function isStub({ corpus, language }: Situation, header: number): boolean {
  const isVoid = corpus.tokenText.subarray(corpus.firstToken[header], nameToken(corpus, header)).includes(VOID);
  return language !== "python" && !isVoid && !corpus.lead.subarray(header, corpus.after[header]).includes(RETURN);
}

function nameToken({ firstToken, tokenKind }: Corpus, header: number): number {
  const at = tokenKind.subarray(firstToken[header], firstToken[header + 1]).lastIndexOf(TokenKind.Defined);
  return at < 0 ? -1 : firstToken[header] + at;
}

function nameOf(situation: Situation, index: number, header: number): string {
  const token = nameToken(situation.corpus, header);
  return token < 0 ? "" : situation.quote(index, { start: token, end: token + 1 });
}

function hostOf({ kind, parent }: Corpus, statement: number): number {
  let host = statement;
  while (host >= 0 && kind[host] !== StatementKind.Function) host = parent[host];
  return host;
}

/** The class, or the outer function, around a copy's function. */
function ownerOf(corpus: Corpus, { start }: PricedCopy): number {
  const host = hostOf(corpus, start);
  return host < 0 ? -1 : corpus.parent[host];
}

/** Whether a call can supply all that differs from the copy at `index`, which is the body of the function `header`. */
function fitsCall({ corpus, copies, differences, variations }: Situation, index: number, header: number): boolean {
  const { tokenText, tokenKind, firstToken } = corpus;
  const signature = tokenText.subarray(firstToken[header], firstToken[header + 1]);
  // A parameter that is given another value has it everywhere, so each statement that names it must be one that varies.
  const variesEverywhere = (name: number): boolean => {
    for (let token = firstToken[header + 1]; token < copies[index].tokens.end; token++) {
      const isVarying = ({ statements }: Variation): boolean =>
        statements[index].start <= token && token < statements[index].end;
      if (tokenText[token] === name && isRenameable(tokenKind[token]) && !variations.some(isVarying)) return false;
    }
    return true;
  };
  return differences.every(({ tokens, sort }) => {
    if (sort === "result" || sort === "destination" || sort === "signature") return true;
    const { start, end } = tokens[index];
    return (
      sort === "value" &&
      end - start === 1 &&
      isRenameable(tokenKind[start]) &&
      signature.includes(tokenText[start]) &&
      variesEverywhere(tokenText[start])
    );
  });
}

/** In C++ and Java only a constructor has no type before its name. */
function isConstructor({ corpus, language }: Situation, header: number): boolean {
  const token = nameToken(corpus, header);
  const before = corpus.tokenText.subarray(corpus.firstToken[header], token);
  const hasType = corpus.tokenKind.subarray(corpus.firstToken[header], token).includes(TokenKind.Type);
  return (
    language !== "python" &&
    language !== "c" &&
    (!hasType || (before.length === 2 && before[0] === corpus.tokenText[token]))
  );
}

/** Overloaded constructors of one class have a way of their own to share code. */
function constructorPlan(situation: Situation, headers: readonly number[]): Plan | undefined {
  const { corpus, copies, language } = situation;
  const names = headers.map((header, at) =>
    header >= 0 && isConstructor(situation, header) ? nameOf(situation, at, header) : "",
  );
  if (
    !names[0] ||
    new Set(names).size > 1 ||
    isMacroBody(situation) ||
    copies.some(({ start }) => corpus.file[start] !== corpus.file[copies[0].start])
  )
    return undefined;
  const how =
    language === "java" ? "`this(…)` as their first statement" : `\`: ${names[0]}(…)\` after their parameters`;
  const words = `These constructors do nearly the same work. Let the most general one do it, and the others call it, with ${how}.`;
  return { advice: "call", words, linesAdded: 2 * (copies.length - 1) };
}

export function callPlan(situation: Situation): Plan | undefined {
  const { corpus, copies } = situation;
  if (tieToItsPlace(situation)) return undefined;
  const headers = copies.map((copy) => functionOf(situation, copy));
  for (const [index, header] of headers.entries()) {
    if (
      header < 0 ||
      !fitsCall(situation, index, header) ||
      isConstructor(situation, header) ||
      isStub(situation, header)
    )
      continue;
    const name = nameOf(situation, index, header);
    const owner = corpus.parent[header];
    if (UNCALLABLE.test(name) || (owner >= 0 && copies.some((copy) => ownerOf(corpus, copy) !== owner))) continue;
    const isNamesake = (other: number, at: number): boolean =>
      at !== index && other >= 0 && nameOf(situation, at, other) === name;
    const linesAdded = (copies.length - 1) * (isDefinition(corpus.kind[copies[0].start]) ? 2 : 1);
    if (headers.some(isNamesake)) {
      const isApart = new Set(copies.map(({ start }) => corpus.file[start])).size === copies.length;
      if (!isApart) continue;
      return {
        advice: "call",
        words: `\`${name}\` is defined in each of these files. Keep one, and use it from the others.`,
        linesAdded: 0,
      };
    }
    const words = `The function \`${name}\` already does this. Call it instead of repeating its code.`;
    return { advice: "call", words, linesAdded, remedy: { form: "call", callee: name } };
  }
  return constructorPlan(situation, headers);
}

/** A new function has a header, and a call for each copy. Copies that are functions keep their own headers. */
const helperLines = ({ corpus, copies }: Situation): number =>
  1 + copies.length + (corpus.kind[copies[0].start] === StatementKind.Function ? copies.length - 1 : 0);

/** The arguments of `TEST(Shelf, StartsEmpty)` read as types, and are only its name. */
function isMacroBody(situation: Situation): boolean {
  const { corpus, copies } = situation;
  return corpus.kind[copies[0].start] === StatementKind.Function && /^[A-Z_]{4,}\s*\(/.test(situation.textOf(0));
}

export function templatePlan(situation: Situation): Plan | undefined {
  const { corpus, copies, differences, rows } = situation;
  const types = rows.filter((_, at) => differences[at].sort === "type");
  const inCpp = copies.every(({ start }) => corpus.files[corpus.file[start]].source.language === "cpp");
  if (
    !inCpp ||
    types.length === 0 ||
    isMacroBody(situation) ||
    differenceInTheWay(situation, "type") ||
    tieToItsPlace(situation)
  )
    return undefined;
  const isClass = corpus.kind[copies[0].start] === StatementKind.Class;
  return {
    advice: "template",
    words: `The types differ (${listed(types[0])}). Write it once, as a ${isClass ? "class" : "function"} template.`,
    linesAdded: isClass ? 1 : helperLines(situation),
    remedy: isClass ? undefined : { form: "function" },
  };
}

/** What can still be done where the copies differ in more than values. */
function wayAround(situation: Situation): string {
  const hasPointers = situation.language === "c" || situation.language === "cpp";
  return hasPointers && !differenceInTheWay(situation, "callee") && !tieToItsPlace(situation)
    ? "If those are plain functions with the same parameters, write it once, and pass it a pointer to the one to call."
    : "What the copies share can still be written once.";
}

export function functionPlan(situation: Situation): Plan {
  const { corpus, copies, differences, rows, language } = situation;
  const [first] = copies;
  const plan = { advice: "function", linesAdded: helperLines(situation) } as const;
  if (language === "text") return { ...plan, words: "Write it once, and refer to it from each place." };
  const part = first.unit === "expression" ? undefined : ({ form: "part" } as const);
  const obstacle = differenceInTheWay(situation, ...(isMacroBody(situation) ? ["type" as const] : []));
  if (obstacle) return { ...plan, words: `${obstacle} ${wayAround(situation)}`, remedy: part };
  const tie = tieToItsPlace(situation);
  if (tie) return { ...plan, words: tie, remedy: part };
  const isApart = copies.some(({ start }) => corpus.file[start] !== corpus.file[first.start]);
  const where = isApart ? " that all these files can use" : "";
  if (corpus.kind[first.start] === StatementKind.Class)
    return {
      ...plan,
      linesAdded: 1,
      words: `These classes are alike. Write what they share once, in a class${where}.`,
    };
  const owners = new Set(copies.map((copy) => ownerOf(corpus, copy)));
  const areMethods = [...owners].every((owner) => owner >= 0 && corpus.kind[owner] === StatementKind.Class);
  const home = areMethods && owners.size > 1 ? `a function${where}, or a method of a base class` : `a function${where}`;
  const passes = differsOnlyIn(situation, "result", "destination", "signature") ? "" : ", and pass it what differs";
  const results = rows.filter((_, at) => differences[at].sort === "result").map(([name]) => name);
  const returns =
    results.length === 0
      ? ""
      : ` It must hand back ${results.length === 1 ? "its result" : "its results"} (${listed(results)} in the first copy).`;
  let words = `Write it once, as ${home}${passes}.${returns}`;
  if (first.unit === "expression") words = `Only an expression repeats. Give it a name, as ${home}${passes}.`;
  else if (corpus.kind[first.start] === StatementKind.Function) {
    const names = copies.map(({ start }, at) => nameOf(situation, at, start));
    const isRecursive =
      names[0] !== "" &&
      new Set(names).size > 1 &&
      situation
        .textOf(0)
        .replace(/""".*?"""/gs, "")
        .split(new RegExp(`(?<![\\w.])${names[0].replace(/\W/g, "\\$&")}\\s*\\(`)).length > 2;
    if (isRecursive && passes)
      return {
        ...plan,
        words: `${listed(names)} each call themselves. One function can do for all, if it takes what differs and passes that on when it calls itself.`,
      };
    const callers =
      new Set(names).size === names.length && !names.some((name) => UNCALLABLE.test(name))
        ? listed(names)
        : "each of them";
    words = `Write their body once, as ${home}, and have ${callers} call it${passes ? " with what differs" : ""}.`;
  }
  return { ...plan, words, remedy: { form: first.unit === "expression" ? "expression" : "function" } };
}
