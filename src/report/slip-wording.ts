import type { Occurrence, Slip, SlipLine } from "../data/report.js";

export const SLIP_TITLE = "Possible slip";

/** A question, since the author may have meant it. Code stands between backticks. */
export function questionOf({ cell, line, found, expected, unchanged }: Slip): string {
  const where = `Line ${line}${cell === undefined ? "" : ` of cell ${cell}`}`;
  const elsewhere = unchanged > 1 ? "Nearly everywhere else" : "Everywhere else";
  return `${where} has \`${found}\`. ${elsewhere} this copy has \`${expected}\` for it. Did you mean \`${expected}\`?`;
}

export const slipPlace = ({ path, cell, line }: SlipLine): Occurrence => ({
  path,
  cell,
  startLine: line,
  endLine: line,
});
