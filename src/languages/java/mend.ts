// Valid code that throws the parser, and what to give it instead.
import { type LexicalRules, replaceProse } from "../lexer.js";

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

const TYPE = String.raw`[\w.]+(?:<[^>\n]{0,80}>)?(?:\[\])*`;
/** Several patterns in one `case` can bind no name, so each is a record or ends in `_`. */
const UNNAMED_PATTERN = String.raw`${TYPE}(?:\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\s+_\b)`;

/** Each of these can be left out without changing what the rest means. */
const UNKNOWN_TO_GRAMMAR: readonly RegExp[] = [
  // `import module java.base;`
  /(?<=\bimport\s)\s*module(?=\s+\w)/g,
  // The second of `case Penny(_), Dime(_) ->`.
  new RegExp(String.raw`(?:,\s*${UNNAMED_PATTERN}\s*)+(?=->|:|when\b)`, "g"),
  // `String @Filled ... names`
  /(?:@[\w.]+(?:\([^()]*\))?\s*)+(?=\.\.\.)/g,
  // `case final Coin coin`
  /(?<=\bcase\s)\s*final\b/g,
  // The owners in `case Shape.Ring(Shape.Circle(var r))`. Only a class's name starts with a capital.
  /\b(?<!\.)(?<=\b(?:case|instanceof)\s[^;{}:>&|?]{0,120})(?:\w+\.)+(?=[A-Z]\w*\s*\()/g,
];

/** Comments and strings are hidden from the search, and given back as they were. */
export function mend(code: string, rules: LexicalRules): string {
  const bare = replaceProse(code, rules, blank);
  const gaps = UNKNOWN_TO_GRAMMAR.flatMap((pattern) => [...bare.matchAll(pattern)]);
  let mended = "";
  for (const { index, 0: gap } of gaps.sort((one, other) => one.index - other.index))
    if (index >= mended.length) mended += code.slice(mended.length, index) + blank(gap);
  return mended + code.slice(mended.length);
}
