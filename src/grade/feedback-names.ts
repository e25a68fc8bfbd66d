import { createHash } from "node:crypto";
import { groupBy } from "../data/collections.js";
import type { Submission } from "./types.js";

/** Two parts of this many 4-byte letters, and a hash, stay within the 255 bytes that disks allow a name. */
const LONGEST_PART = 26;
const HASH_DIGITS = 12;
/** Windows takes these for devices, whatever the ending; a web server would show `index` to anyone who opens the folder. */
const RESERVED = /^(?:con|prn|aux|nul|(?:com|lpt)\p{N}|index|)$/iu;

/** A file name for each submission, in their order: safe, and unique even where letter case and accents' forms are not. */
export function feedbackNames(submissions: readonly Pick<Submission, "id" | "name">[]): string[] {
  const stems = submissions.map(({ id, name }) => [...new Set([name, id].map(slug))].filter(Boolean).join("_"));
  const namesakes = groupBy(stems, folded);
  return stems.map((stem, at) => {
    if (namesakes.get(folded(stem))?.length === 1 && !RESERVED.test(stem)) return `${stem}.html`;
    // Not a counter: a name must not pass to another student when the class changes. No slug holds a "+".
    const hash = createHash("sha256").update(submissions[at].id).digest("hex").slice(0, HASH_DIGITS);
    return `${stem || "student"}+${hash}.html`;
  });
}

function slug(text: string): string {
  const words = text.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join("-")].slice(0, LONGEST_PART).join("");
}

function folded(stem: string): string {
  return stem.toLowerCase().toUpperCase().normalize("NFKD").replace(/\p{M}/gu, "");
}
