// How a sheet writes its numbers. Only the cells that hold marks and maxima tell: a comment or a date may say anything.

export type DecimalMark = "." | ",";

const DECIMAL_MARKS = [".", ","] as const;
/** Thousands in threes, in India's twos and a three, or not parted at all. */
const NUMBER = {
  ".": /^(?<whole>\d+|[1-9]\d{0,2}(?:(?:[,'’ ]\d{2})*|(?:[,'’ ]\d{3})*)[,'’ ]\d{3})(?:\.(?<fraction>\d+))?(?<power>E[-+]\d\d)?$/,
  ",": /^(?<whole>\d+|[1-9]\d{0,2}(?:[.'’ ]\d{3})+)(?:,(?<fraction>\d+))?(?<power>E[-+]\d\d)?$/,
} as const;

export function numberIn(text: string, decimalMark: DecimalMark): number | undefined {
  const parts = NUMBER[decimalMark].exec(text.normalize("NFKC"))?.groups;
  return parts && Number(`${parts.whole.replace(/\D/g, "")}.${parts.fraction ?? 0}${parts.power ?? ""}`);
}

/** The numbers that `text` could be: none for a word, one for `8,5` or `1,000.00`, two for `1,000`. */
export function readingsOf(text: string): number[] {
  return [...new Set(DECIMAL_MARKS.flatMap((mark) => numberIn(text, mark) ?? []))];
}

/** The decimal marks that `texts` can only be read with. Both, if they disagree. */
export function marksShownBy(texts: readonly string[]): DecimalMark[] {
  const fitting = texts.map((text) => DECIMAL_MARKS.filter((mark) => numberIn(text, mark) !== undefined));
  return [...new Set(fitting.filter(({ length }) => length === 1).flat())];
}
