// Decides which statements are logic. The rest state facts: they can neither repeat nor pad a score.
import { hashSet, hashText } from "../model/hash.js";
import { isDefinition, isLiteral, isValue, StatementKind, TokenKind } from "../model/kinds.js";
import { ScratchMap } from "../model/scratch-map.js";
import { ASSIGN, COMMA, OPEN_BRACE, OPEN_PAREN } from "../model/symbols.js";
import type { Draft } from "./draft.js";
import { Hint, type Lexemes } from "./lexemes.js";
import type { PlainStyle } from "./plain-lexer.js";

const DOES_NOTHING = hashSet("pass global nonlocal");
const VOID = hashText("void");
const MACRO_NAME = /^[A-Z][A-Z\d_]+$/;

const readNames = new ScratchMap();
/** The names that a script's own statements update, as in `total += mark`: variables rather than settings. */
const updatedNames = new ScratchMap();

export function keepLogic(drafts: Draft[], lexemes: Lexemes, style: PlainStyle): Draft[] {
  if (style === "text") return drafts.filter((draft) => !only(lexemes, draft.first, draft.last, isPunctuation));
  const guards = importGuards(drafts, lexemes);
  findReadNames(lexemes);
  findUpdatedNames(drafts, lexemes);
  const hasLogic = new Set<Draft | undefined>();
  const kept: Draft[] = [];
  // Backwards, so that a header is judged after its body.
  for (let index = drafts.length - 1; index >= 0; index--) {
    const draft = drafts[index];
    const needsBody = isDefinition(draft.kind) || guards.has(draft);
    const isLogic =
      draft.kind === StatementKind.Simple
        ? !statesFact(draft, lexemes, style, !draft.parent || guards.has(draft.parent))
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

/** Headers that begin with an import, as `try: import x` does, and the branches that follow them. */
function importGuards(drafts: Draft[], { hints }: Lexemes): Set<Draft> {
  const guards = new Set<Draft>();
  let guard: Draft | undefined;
  drafts.forEach((draft, index) => {
    const next = drafts[index + 1];
    if (draft.kind === StatementKind.Header && next?.parent === draft && hints[next.first] & Hint.import) guard = draft;
    else if (draft.parent !== guard?.parent) return;
    else if (draft.kind !== StatementKind.Branch) guard = undefined;
    if (guard) guards.add(draft);
  });
  return guards;
}

const isPunctuation = (kind: number): boolean => kind === TokenKind.Punctuation;

function only(lexemes: Lexemes, from: number, to: number, test: (kind: number, text: number) => boolean): boolean {
  for (let at = from; at < to; at++) if (!test(lexemes.kind[at], lexemes.text[at])) return false;
  return true;
}

function find({ text }: Lexemes, { first, last }: Draft, wanted: number): number {
  for (let at = first; at < last; at++) if (text[at] === wanted) return at;
  return -1;
}

const isInert = (kind: number, text: number): boolean => isPunctuation(kind) || isValue(kind) || text === VOID;
const isConstant = (kind: number): boolean => isPunctuation(kind) || isLiteral(kind) || kind === TokenKind.Operator;

function statesFact(draft: Draft, lexemes: Lexemes, style: PlainStyle, atTop: boolean): boolean {
  const { first, last } = draft;
  const { kind, text, hints } = lexemes;
  if (hints[first] & Hint.import || DOES_NOTHING.has(text[first])) return true;
  const equals = find(lexemes, draft, ASSIGN);
  const inClass = draft.parent?.kind === StatementKind.Class;
  if (style === "braces") {
    const declares = (hints[first] & Hint.declaration) !== 0 || kind[first] === TokenKind.Type;
    if (inClass || (atTop && (declares || isMacroCall(draft, lexemes)))) return true;
    if (declares && equals < 0 && find(lexemes, draft, OPEN_PAREN) < 0 && find(lexemes, draft, OPEN_BRACE) < 0)
      return true;
  } else if (inClass && equals >= 0) return true;
  // A docstring, or a bare name.
  if (equals < 0)
    return only(lexemes, first, last, isInert) && !(last - first > 1 && find(lexemes, draft, OPEN_PAREN) > first);
  if (last - first === 3 && equals === first + 1 && text[first] === text[first + 2]) return true;
  if (!namesVariable(draft, equals, lexemes) || !only(lexemes, equals + 1, last, isConstant)) return false;
  return (atTop && !updatedNames.has(text[first])) || isNeverRead(first, equals, lexemes);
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

/** `EXPORT(name);` outside any function declares something. */
function isMacroCall({ first }: Draft, { source, kind, start, end }: Lexemes): boolean {
  return kind[first] === TokenKind.Callee && MACRO_NAME.test(source.slice(start[first], end[first]));
}
