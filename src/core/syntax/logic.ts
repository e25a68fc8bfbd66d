// Decides which statements are logic. The rest state facts: they can neither repeat nor pad a score.

import { hashSet, hashText } from "../../data/hash.js";
import { isDefinition, isLiteral, isValue, StatementKind, TokenKind } from "../../data/kinds.js";
import { ScratchMap } from "../../data/scratch-map.js";
import { ASSIGN, COMMA, OPEN_BRACE, OPEN_PAREN, selects } from "../../data/symbols.js";
import type { Draft } from "../../languages/draft.js";
import { Hint, type Lexemes } from "../../languages/lexemes.js";
import { find, only } from "../../languages/ranges.js";

const HAS_NO_EFFECT = hashSet("+ - * / % // ** < > <= >= == != !");
const VOID = hashText("void");

/** Where a statement stands: outside any function, among a class's fields, or under a header. */
type Place = "top" | "class" | "body";

const readNames = new ScratchMap();
/** The names that a script's own statements update, as in `total += mark`: variables rather than settings. */
const updatedNames = new ScratchMap();
/** A program's own `round()` or `list()` is not the library's. */
const ownFunctions = new ScratchMap();

export function keepLogic(drafts: Draft[], lexemes: Lexemes): Draft[] {
  const scripts = lexemes.language?.scriptHeaders?.(drafts, lexemes);
  findReadNames(lexemes);
  findOwnFunctions(drafts, lexemes);
  findUpdatedNames(drafts, lexemes);
  const placeOf = ({ parent }: Draft): Place => {
    if (!parent || scripts?.has(parent)) return "top";
    return parent.kind === StatementKind.Class ? "class" : "body";
  };
  const hasLogic = new Set<Draft | undefined>();
  const kept: Draft[] = [];
  // Backwards, so that a header is judged after its body.
  for (let index = drafts.length - 1; index >= 0; index--) {
    const draft = drafts[index];
    const needsBody = isDefinition(draft.kind) || scripts?.has(draft);
    const isLogic =
      draft.kind === StatementKind.Simple
        ? !statesFact(draft, lexemes, placeOf(draft)) && !isIdle(draft, lexemes)
        : !needsBody || hasLogic.has(draft);
    if (!isLogic) continue;
    kept.push(draft);
    hasLogic.add(draft.parent);
  }
  return kept.reverse();
}

function findReadNames({ size, kind, text }: Lexemes): void {
  readNames.clear();
  for (let at = 0; at < size; at++) {
    if (kind[at] === TokenKind.Variable || kind[at] === TokenKind.Callee) readNames.add(text[at]);
  }
}

function findOwnFunctions(drafts: readonly Draft[], lexemes: Lexemes): void {
  ownFunctions.clear();
  for (const { kind, first, last } of drafts) {
    if (kind === StatementKind.Function) ownFunctions.add(lexemes.text[find(lexemes, first, last, OPEN_PAREN) - 1]);
  }
}

function findUpdatedNames(drafts: readonly Draft[], { kind, text }: Lexemes): void {
  updatedNames.clear();
  let definition: Draft | undefined;
  for (const draft of drafts) {
    const { first, last, parent } = draft;
    if (!parent) definition = isDefinition(draft.kind) ? draft : undefined;
    if (definition || kind[first] !== TokenKind.Target) continue;
    const readsItself = text.subarray(first + 1, last).includes(text[first]);
    if (text[first + 1] === ASSIGN ? readsItself : kind[first + 1] === TokenKind.Operator)
      updatedNames.add(text[first]);
  }
}

const isPunctuation = (kind: number): boolean => kind === TokenKind.Punctuation;

const isInert = (kind: number, text: number): boolean => isPunctuation(kind) || isValue(kind) || text === VOID;
const isConstant = (kind: number): boolean => isPunctuation(kind) || isLiteral(kind) || kind === TokenKind.Operator;

function statesFact(draft: Draft, lexemes: Lexemes, place: Place): boolean {
  const { first, last } = draft;
  const { kind, text, hints, language } = lexemes;
  if (hints[first] & Hint.import || lexemes.words.inert.has(text[first])) return true;
  const equals = find(lexemes, first, last, ASSIGN);
  const has = (symbol: number): boolean => find(lexemes, first, last, symbol) >= 0;
  const atTop = place === "top";
  if (place === "class" && (equals >= 0 || !language?.classBodiesRun)) return true;
  const declares = (hints[first] & Hint.declaration) !== 0 || kind[first] === TokenKind.Type;
  if (atTop && (declares || language?.macros?.declares(draft, lexemes))) return true;
  if (declares && equals < 0 && !has(OPEN_PAREN) && !has(OPEN_BRACE)) return true;
  // A docstring, or a bare name.
  if (equals < 0)
    return only(lexemes, first, last, isInert) && !(last - first > 1 && find(lexemes, first, last, OPEN_PAREN) > first);
  if (last - first === 3 && equals === first + 1 && text[first] === text[first + 2]) return true;
  if (!namesVariable(draft, equals, lexemes) || !only(lexemes, equals + 1, last, isConstant)) return false;
  return (atTop && !updatedNames.has(text[first])) || isNeverRead(first, equals, lexemes);
}

/** A value that is worked out and thrown away, as in `abs(0)` or `x + 1`. */
function isIdle({ first, last, parent }: Draft, lexemes: Lexemes): boolean {
  const { pure, pureModules, settings, catches } = lexemes.words;
  const hasNoEffect = (kind: number, text: number): boolean => {
    if (kind === TokenKind.Callee) return pure.has(text) && !ownFunctions.has(text);
    return kind === TokenKind.Operator ? HAS_NO_EFFECT.has(text) : isInert(kind, text);
  };
  const lead = lexemes.kind[first];
  if (lead === TokenKind.Callee && ownFunctions.has(lexemes.text[first])) return false;
  if (lead === TokenKind.Callee && settings.has(lexemes.text[first])) return only(lexemes, first + 1, last, isConstant);
  if (lead === TokenKind.Target || !only(lexemes, first, last, hasNoEffect)) return false;
  // Under `try`, `int(text)` is a test. Other brackets after a value are a call through it, or a declaration.
  const isTest = parent !== undefined && catches.has(lexemes.text[parent.first]);
  if (isTest && !only(lexemes, first + 1, last, isConstant)) return false;
  for (let at = first + 1; at < last; at++) {
    const before = lexemes.kind[at - 1];
    const isPlain = before === TokenKind.Callee || before === TokenKind.Operator;
    const isMethod = lexemes.kind[at] === TokenKind.Callee && selects(lexemes.text[at - 1]);
    if ((lexemes.text[at] === OPEN_PAREN && !isPlain) || (isMethod && !pureModules.has(lexemes.text[at - 2])))
      return false;
  }
  return true;
}

/** A constant that is stored and never read does nothing. It only serves to disguise a copy or to pad a score. */
function isNeverRead(first: number, equals: number, { kind, text }: Lexemes): boolean {
  let targets = 0;
  for (let at = first; at < equals; at++) {
    if (kind[at] !== TokenKind.Target) continue;
    if (readNames.has(text[at])) return false;
    targets++;
  }
  return targets > 0;
}

/** Whether the left of an assignment is a plain or newly declared variable, not an element or a field. */
function namesVariable({ first }: Draft, equals: number, lexemes: Lexemes): boolean {
  if (lexemes.hints[first] & Hint.declaration) return true;
  const isPlain = (kind: number, text: number): boolean => kind >= TokenKind.Variable || text === COMMA;
  return only(lexemes, first, equals, isPlain);
}
