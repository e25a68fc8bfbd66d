import { isRenameable, isValue, StatementKind, TokenKind } from "../../data/kinds.js";
import { ASSIGN, RETURN } from "../../data/symbols.js";
import { WEIGHT } from "../../data/tuning.js";

export const Idiom = { None: 0, OneLiner: 1, FieldStore: 2, Assertion: 3 } as const;

/** The arrays of a corpus that idioms are read from. */
interface Statements {
  readonly size: number;
  readonly kind: Uint8Array;
  readonly after: Int32Array;
  readonly weight: Float32Array;
  readonly firstToken: Int32Array;
  readonly tokenKind: Uint8Array;
  readonly tokenText: Int32Array;
}

/** The `Idiom` of each statement. */
export function findIdioms(corpus: Statements): Uint8Array {
  const { size, kind, after, weight } = corpus;
  const idioms = new Uint8Array(size);
  for (let header = 0; header < size; header++) {
    if (kind[header] !== StatementKind.Function) continue;
    const length = after[header] - header - 1;
    const hasOneLine =
      length === 1 || (length === 2 && after[header + 1] === header + 2 && handsBack(corpus, header + 2));
    if (hasOneLine && weight[header + 1] <= WEIGHT.oneLiner) idioms.fill(Idiom.OneLiner, header, after[header]);
    for (let line = header + 1; line < after[header]; line = after[line]) {
      if (!idioms[line] && setsField(corpus, line)) idioms[line] = Idiom.FieldStore;
    }
  }
  for (let statement = 0; statement < size; statement++)
    if (asserts(corpus, statement)) idioms[statement] = Idiom.Assertion;
  return idioms;
}

/** `return x` or `return *this`, which computes nothing. */
export function handsBack({ firstToken, tokenText }: Statements, statement: number): boolean {
  return tokenText[firstToken[statement]] === RETURN && firstToken[statement + 1] - firstToken[statement] <= 3;
}

/** `assert …`, `EXPECT_EQ(…)` or `self.assertEqual(…)`. */
function asserts({ firstToken, tokenKind }: Statements, statement: number): boolean {
  const first = firstToken[statement];
  const isMethod = first + 2 < firstToken[statement + 1] && tokenKind[first + 2] === TokenKind.Assertion;
  return isMethod || tokenKind[first] === TokenKind.Assertion;
}

/** `self.name = name` or `this->count = 0`. */
function setsField({ firstToken, tokenKind, tokenText }: Statements, statement: number): boolean {
  const first = firstToken[statement];
  if (firstToken[statement + 1] - first !== 5 || tokenText[first + 3] !== ASSIGN) return false;
  const isOwner = isRenameable(tokenKind[first]) || tokenKind[first] === TokenKind.Keyword;
  return isOwner && tokenKind[first + 2] === TokenKind.Member && isValue(tokenKind[first + 4]);
}
