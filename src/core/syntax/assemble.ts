// Packs the statements that are logic into a Syntax's flat arrays.
import type { Syntax } from "../../data/digest.js";
import { EMPTY_HASH, mix } from "../../data/hash.js";
import { IntList } from "../../data/int-list.js";
import { isDefinition, StatementKind, shapeOf, TokenKind } from "../../data/kinds.js";
import { countAtMost } from "../../data/lines.js";
import { scratchArrays } from "../../data/scratch-arrays.js";
import { ScratchMap } from "../../data/scratch-map.js";
import { DOT, ELIF, ELSE, IF, OPEN_PAREN, SCOPE } from "../../data/symbols.js";
import type { Draft } from "../../languages/draft.js";
import type { Lexemes } from "../../languages/lexemes.js";

/** A longer expression is found as a statement, and its many sub-expressions would cost quadratic time. */
const MAX_EXPRESSION_TOKENS = 400;

const becomesFor = scratchArrays((capacity) => new Int32Array(capacity));
const variables = new ScratchMap();

type Logic = Omit<Syntax, "lines" | "syntaxErrors" | "unparsedLine" | "hiddenLines" | "hasSuppressions">;

export function assemble(drafts: readonly Draft[], lexemes: Lexemes): Logic {
  for (const draft of drafts) {
    if (isDefinition(draft.kind)) markDefinedName(draft, lexemes);
    else {
      lexemes.language?.mark?.(draft, lexemes);
      markAssertion(draft, lexemes);
    }
  }
  markConstants(lexemes);

  const { kind, text, start, end } = lexemes;
  const kept = new IntList(lexemes.size);
  const count = drafts.length;
  const firstToken = new Int32Array(count + 1);
  const statementText = new Int32Array(count);
  const statementShape = new Int32Array(count);
  drafts.forEach((draft, statement) => {
    let { first } = draft;
    // The rungs of a ladder all read `if`.
    if (text[first] === ELIF) text[first] = IF;
    else if (text[first] === ELSE && text[first + 1] === IF && first + 1 < draft.last) first++;
    let exact = EMPTY_HASH;
    let shape = EMPTY_HASH;
    for (let at = first; at < draft.last; at++) {
      kept.push(at);
      exact = mix(exact, text[at]);
      shape = mix(shape, shapeOf(kind[at], text[at]));
    }
    statementText[statement] = exact;
    statementShape[statement] = shape;
    firstToken[statement + 1] = kept.length;
  });

  const order = kept.items;
  const tokens = {
    tokenKind: new Uint8Array(kept.length),
    tokenText: new Int32Array(kept.length),
    tokenStart: new Int32Array(kept.length),
    tokenEnd: new Int32Array(kept.length),
  };
  for (let token = 0; token < kept.length; token++) {
    const at = order[token];
    tokens.tokenKind[token] = kind[at];
    tokens.tokenText[token] = text[at];
    tokens.tokenStart[token] = start[at];
    tokens.tokenEnd[token] = end[at];
  }
  const expressions = expressionTokens(lexemes, kept, firstToken);
  return { ...tokens, ...structureOf(drafts), firstToken, statementText, statementShape, expressions };
}

function structureOf(
  drafts: readonly Draft[],
): Pick<Syntax, "statementKind" | "statementStart" | "statementEnd" | "depth"> {
  const statementKind = new Uint8Array(drafts.length);
  const statementStart = new Int32Array(drafts.length);
  const statementEnd = new Int32Array(drafts.length);
  const depth = new Int32Array(drafts.length);
  const open: Draft[] = [];
  drafts.forEach((draft, statement) => {
    // A header that was hidden is not among the open ones, and what stood under it moves up.
    while (open.length > 0 && !encloses(open[open.length - 1], draft)) open.pop();
    statementKind[statement] = draft.kind;
    statementStart[statement] = draft.start;
    statementEnd[statement] = draft.end;
    depth[statement] = open.length;
    if (draft.kind !== StatementKind.Simple) open.push(draft);
  });
  return { statementKind, statementStart, statementEnd, depth };
}

function encloses(header: Draft, draft: Draft): boolean {
  let { parent } = draft;
  while (parent && parent !== header && parent !== header.parent) parent = parent.parent;
  return parent === header;
}

/** The name before the parameters; or, for a class, its first name. */
function markDefinedName({ first, last }: Draft, { kind, text }: Lexemes): void {
  for (let at = first; at < last; at++) {
    const isName = kind[at] === TokenKind.Callee || kind[at] === TokenKind.Variable;
    if (text[at] === OPEN_PAREN) return;
    if (isName && text[at + 1] !== SCOPE) kind[at] = TokenKind.Defined;
  }
}

function markAssertion({ first, last }: Draft, { source, kind, text, start, language }: Lexemes): void {
  const at = first + 2 < last && text[first + 1] === DOT ? first + 2 : first;
  if (!language || (kind[at] !== TokenKind.Callee && kind[at] !== TokenKind.Keyword)) return;
  const { assertion } = language.tests;
  assertion.lastIndex = start[at];
  if (assertion.test(source)) kind[at] = TokenKind.Assertion;
}

function markConstants({ size, kind, text }: Lexemes): void {
  variables.clear();
  for (let at = 0; at < size; at++) if (kind[at] === TokenKind.Target) variables.add(text[at]);
  for (let at = 0; at < size; at++) {
    if (kind[at] === TokenKind.Variable && !variables.has(text[at])) kind[at] = TokenKind.Constant;
  }
}

/** The large expressions that lie within one statement, as pairs of token indices. */
function expressionTokens({ expressions, origin, size }: Lexemes, kept: IntList, firstToken: Int32Array): Int32Array {
  // One more than the token that each lexeme became; 0 if it was dropped.
  if (expressions.length === 0) return new Int32Array(0);
  const becomes = becomesFor(size).fill(0, 0, size);
  for (let token = 0; token < kept.length; token++) becomes[origin[kept.items[token]]] = token + 1;
  const ranges = new IntList();
  for (let at = 0; at < expressions.length; at += 2) {
    let first = expressions[at];
    let last = expressions[at + 1] - 1;
    if (last - first > 2 * MAX_EXPRESSION_TOKENS) continue;
    while (first < last && becomes[first] === 0) first++;
    while (first < last && becomes[last] === 0) last--;
    const from = becomes[first] - 1;
    const to = becomes[last];
    if (to <= from + 1 || to - from > MAX_EXPRESSION_TOKENS || to > firstToken[countAtMost(firstToken, from)]) continue;
    ranges.push(from);
    ranges.push(to);
  }
  return ranges.toArray();
}
