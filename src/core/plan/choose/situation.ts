import { allSame } from "../../../data/collections.js";
import type { Hole, Remedy, Sort } from "../../../data/plan.js";
import type { Source, TextRange } from "../../../data/source.js";
import { languageNamed } from "../../../languages/index.js";
import type { Language } from "../../../languages/language.js";
import { PLAIN_TEXT, replaceProse } from "../../../languages/lexer.js";
import { wordsIn } from "../../../languages/tree.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Locator } from "../../corpus/locator.js";
import type { Place, Region } from "../../corpus/place.js";
import { isOneRun } from "../../merger/rounds.js";
import type { Group, PricedCopy } from "../../merger/types.js";
import { type Difference, distinctDifferences } from "./differences.js";
import { findVariations, type Variation } from "./variations.js";

/** All that is known of a repeat when its remedy is chosen. */
export interface Situation {
  readonly corpus: Corpus;
  /** Absent for plain text. */
  readonly language?: Language;
  readonly copies: readonly PricedCopy[];
  readonly isRun: boolean;
  readonly variations: readonly Variation[];
  readonly holes: readonly (Hole & Difference)[];
  /** The text of some tokens of the copy at `index`, or of its file. */
  quote(index: number, tokens: Region): string;
  rangeOf(index: number): TextRange;
  tokenRange(index: number, tokens: Region): TextRange;
  textOf(index: number): string;
  linesOf(place: Place): { readonly startLine: number; readonly endLine: number };
  /** The first line of a statement of the copy at `index`, as it is written. */
  statementText(index: number, statement: number): string;
}

export interface Choice {
  readonly remedy: Remedy;
  /** The logical lines that the remedy adds: a header, and calls where copies were. */
  readonly linesAdded?: number;
  /** Where it takes in only some of each copy, the lines that this saves. */
  readonly mostSaved?: number;
  /** What the remedy applies to, if that is less than the copies. */
  readonly places?: readonly Place[];
}

export function situationOf(corpus: Corpus, locator: Locator, group: Group): Situation {
  const { copies } = group;
  const variations = findVariations(corpus, group);
  const sourceOf = (index: number): Source => corpus.files[corpus.file[copies[index].start]].source;
  const language = languageNamed(sourceOf(0).language);
  const quote = (index: number, tokens: Region): string =>
    balanced(locator.quote(corpus.file[copies[index].start], tokens), language);
  return {
    corpus,
    language,
    copies,
    isRun: isOneRun(corpus, copies),
    variations,
    holes: distinctDifferences(corpus, copies, variations).map((one) => {
      const values = one.tokens.map((region, index) => quote(index, region));
      // A type that may only be read is the same type.
      const isOneType =
        one.sort === "type" &&
        allSame(
          values.map((value) =>
            wordsIn(value)
              .filter((word) => word !== language?.means.readOnly)
              .join(),
          ),
        );
      return { ...one, values, sort: isOneType ? "signature" : one.sort };
    }),
    quote,
    tokenRange: (index, tokens) => locator.tokenRange(corpus.file[copies[index].start], tokens),
    linesOf: (place) => locator.occurrence(place),
    rangeOf: (index) => locator.copyRange(copies[index]),
    statementText(index: number, statement: number): string {
      const { start } = locator.copyRange({
        ...copies[index],
        unit: "statements",
        start: statement,
        end: statement + 1,
      });
      const { end } = locator.tokenRange(corpus.file[statement], {
        start: corpus.firstToken[statement],
        end: corpus.firstToken[statement + 1],
      });
      const [line] = sourceOf(index).text.slice(start, Math.max(start, end)).split("\n");
      return balanced(
        replaceProse(line, language?.lexical ?? PLAIN_TEXT, (prose, kind) => (kind === "comment" ? "" : prose)).trim(),
        language,
      );
    },
    textOf(index: number): string {
      const { start, end } = locator.copyRange(copies[index]);
      return sourceOf(index).text.slice(start, end);
    },
  };
}

/** The digest drops the parentheses that change nothing, so a quotation may end short of its last ones. */
function balanced(code: string, language: Language | undefined): string {
  if (!code.includes("(") && !code.includes(")")) return code;
  let open = 0;
  let unopened = 0;
  for (const character of replaceProse(code, language?.lexical ?? PLAIN_TEXT, (prose, kind) =>
    kind === "string" ? "" : prose,
  )) {
    if (character === "(") open++;
    else if (character === ")" && open > 0) open--;
    else if (character === ")") unopened++;
  }
  return "(".repeat(unopened) + code + ")".repeat(open);
}

export const differsOnlyIn = ({ holes }: Situation, ...sorts: Sort[]): boolean =>
  holes.every(({ sort }) => sorts.includes(sort));

export const quoteEach = ({ quote }: Situation, { tokens }: Variation): string[] =>
  tokens.map((region, at) => quote(at, region));
