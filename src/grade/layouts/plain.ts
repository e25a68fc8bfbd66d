import { groupBy, takeName } from "../../data/collections.js";
import type { Entry } from "../../input/entries.js";
import { isArchive, mayBeCode } from "../../input/language.js";
import type { Claim } from "./layout.js";

const HEADER = /\.(?:h|hh|hpp|hxx|tpp)$/i;
const ENDING = /(?<=.)(?:\.tar)?\.[^.]*$/i;
/** A teacher's or a course system's own files. Any other gets a row: a needless row costs less than a lost student. */
const PAPERWORK =
  /^(?:readme|licen[cs]e|makefile|cmakelists|requirements|notes|grades|roster|rubric|instructions|assignment|syllabus)(?:\.|$)|\.(?:html?|[ct]sv|xlsx?|ods|ya?ml|json|toml|xml|md|log|ini|cfg|css)$/i;

/** Whether the entry may hold a student's code. */
export function isWork(entry: Entry): boolean {
  return entry.kind === "folder" || isArchive(entry.name) || (mayBeCode(entry.name) && !isPaperworkName(entry.name));
}

/** A name with no ending may be a script's, but LICENSE is not. */
function isPaperworkName(name: string): boolean {
  return !name.includes(".") && PAPERWORK.test(name);
}

export function stemOf(entry: Entry): string {
  return entry.kind === "folder" ? entry.name : entry.name.replace(ENDING, "");
}

/** One file, folder or zip for each student. ann.h and ann.pdf go with ann.c; ann.zip beside ann/ gets its own row. */
export function claimPlainly(entries: readonly Entry[], usedIds: Iterable<string> = []): Claim[] {
  const taken = new Map([...usedIds].map((id) => [id, 1]));
  const candidates = entries.filter((entry) => isWork(entry) || !PAPERWORK.test(entry.name));
  return [...groupBy(candidates, stemOf)].flatMap(([name, namesakes]): Claim[] => {
    const [first = namesakes[0], ...rivals] = namesakes.filter((entry) => isWork(entry) && !HEADER.test(entry.name));
    const id = takeName(rivals.length > 0 ? first.name : name, taken);
    return namesakes.map((entry) => ({ id: rivals.includes(entry) ? takeName(entry.name, taken) : id, name, entry }));
  });
}
