import type { Hole, Remedy, Sort } from "../../../data/plan.js";
import type { Source } from "../../../data/source.js";
import { languageNamed } from "../../../languages/index.js";
import type { Language } from "../../../languages/language.js";
import { PLAIN_TEXT, replaceProse } from "../../../languages/lexer.js";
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
  textOf(index: number): string;
}

export interface Choice {
  readonly remedy: Remedy;
  /** The logical lines that the remedy adds: a header, and calls where copies were. */
  readonly linesAdded?: number;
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
    holes: distinctDifferences(corpus, copies, variations).map((one) => ({
      ...one,
      values: one.tokens.map((region, index) => quote(index, region)),
    })),
    quote,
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
