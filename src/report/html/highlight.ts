import type { Language } from "../../model/source.js";

/** The CSS class of each kind of token; index 0 is plain code. Each is a group of a language's pattern, in order. */
export const TOKEN_CLASSES = ["", "com", "str", "num", "key", "fun"] as const;

const anyOf = (...patterns: RegExp[]): string => patterns.map(({ source }: RegExp): string => source).join("|");
const wordsOf = (list: string): string => `\\b(?:${list.trim().split(/\s+/).join("|")})\\b`;

// A string or comment that is never closed runs to the end of its line or file, so no pattern has to backtrack far.
const QUOTED = anyOf(/"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?/, /'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/);
const NUMBER = anyOf(/\b\d(?:[\w.]|'(?=\w))*/);
const CALLED = anyOf(/\b[A-Za-z_]\w*(?=\()/);

const C_WORDS = `auto bool break case char const continue default do double else enum extern false float for goto if
  inline int long NULL register return short signed sizeof static struct switch true typedef union unsigned void
  volatile while`;
const CPP_WORDS = `catch class concept constexpr decltype delete explicit final friend mutable namespace new noexcept
  nullptr operator override private protected public requires template this throw try typename using virtual`;
const PYTHON_WORDS = `and as assert async await break class continue def del elif else except False finally for from
  global if import in is lambda None nonlocal not or pass raise return True try while with yield`;

function patternOf(comment: string, string: string, keyword: string): RegExp {
  return new RegExp(
    [comment, string, NUMBER, keyword, CALLED].map((part: string): string => `(${part})`).join("|"),
    "g",
  );
}

function cFamily(words: string): RegExp {
  return patternOf(anyOf(/\/\/.*/, /\/\*[\s\S]*?(?:\*\/|$)/), QUOTED, `#[a-z]+|${wordsOf(words)}`);
}

const TRIPLE_QUOTED = anyOf(/"""[\s\S]*?(?:"""|$)/, /'''[\s\S]*?(?:'''|$)/);
const PATTERNS: Readonly<Partial<Record<Language, RegExp>>> = {
  python: patternOf("#.*", `(?:\\b[rRbBfFuU]{1,2})?(?:${TRIPLE_QUOTED}|${QUOTED})`, wordsOf(PYTHON_WORDS)),
  c: cFamily(C_WORDS),
  cpp: cFamily(`${C_WORDS} ${CPP_WORDS}`),
};

/** For each code unit of `text`, an index of `TOKEN_CLASSES`. It colours code for the eye and has no say in a score. */
export function highlight(text: string, language: Language): Uint8Array {
  const kinds = new Uint8Array(text.length);
  const pattern = PATTERNS[language];
  for (const match of pattern ? text.matchAll(pattern) : []) {
    kinds.fill(match.indexOf(match[0], 1), match.index, match.index + match[0].length);
  }
  return kinds;
}
