// Methods that every class must spell out, and that an editor writes: they state facts about its fields.

import { hashSet } from "../../data/hash.js";
import { isValue, StatementKind, TokenKind } from "../../data/kinds.js";
import { ASSIGN, DOT, LOOPS, OPEN_PAREN, RETURN, SWITCH } from "../../data/symbols.js";
import { afterBody, type Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import { find, indexes, NOWHERE } from "../ranges.js";

/** An editor's `hashCode` has up to three: the result, its prime, and the bits of a `double`. */
const MAX_VARIABLES = 3;
const METHODS = hashSet("equals hashCode toString");
const ROUTINE_CALLS =
  /^(?:(?:deep|can)?[eE]quals?|equalsIgnoreCase|\w*[hH]ash\w*|compare|\w+To(?:Long|Int)Bits|toString|format|(?:get|is)[A-Z]\w*)$/;

/** Without getters, setters, and `METHODS` where they only compare, hash or list the fields. */
export function withoutBoilerplate(drafts: Draft[], lexemes: Lexemes): Draft[] {
  const { source, kind, text, start, end } = lexemes;
  const isRoutine = ({ first, last }: Draft): boolean =>
    !LOOPS.has(text[first]) &&
    find(lexemes, first, last, SWITCH) === NOWHERE &&
    indexes(first, last).every(
      (at) => kind[at] !== TokenKind.Callee || ROUTINE_CALLS.test(source.slice(start[at], end[at])),
    );
  const kept: Draft[] = [];
  for (let index = 0; index < drafts.length; index++) {
    const draft = drafts[index];
    if (draft.kind === StatementKind.Function) {
      const body = drafts.slice(index + 1, afterBody(drafts, index));
      const name = text[find(lexemes, draft.first, draft.last, OPEN_PAREN) - 1];
      if (
        (body.length === 1 && getsOrSets(body[0], lexemes)) ||
        (METHODS.has(name) && body.every(isRoutine) && variablesIn(body, lexemes) <= MAX_VARIABLES)
      ) {
        index += body.length;
        continue;
      }
    }
    kept.push(draft);
  }
  return kept;
}

function variablesIn(body: readonly Draft[], { kind, text }: Lexemes): number {
  const targets = body.flatMap(({ first, last }) => indexes(first, last).filter((at) => kind[at] === TokenKind.Target));
  return new Set(targets.map((at) => text[at])).size;
}

/** `return name` or `name = value`, with or without `this.`. */
function getsOrSets({ first, last }: Draft, { kind, text }: Lexemes): boolean {
  const returns = text[first] === RETURN;
  let field = returns ? first + 1 : first;
  if (kind[field] === TokenKind.Keyword && text[field + 1] === DOT) field += 2;
  if (!isValue(kind[field])) return false;
  return returns ? field + 1 === last : field + 3 === last && text[field + 1] === ASSIGN;
}
