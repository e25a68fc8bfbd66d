// What the names of a student's files say about which are versions of one file, and which of those is the latest.
import { isArchive, isNotebook } from "../../input/language.js";

const OLDER =
  "old|older|oldest|backups?|bak|bkp|copy|copia|copie|kopie|kopia|orig|original|draft|archived?|previous|prev|before|temp|tmp|scratch|first";
const NEWER =
  "new|newer|newest|final|latest|fixed|updated?|revised|modified|edit(?:ed)?|redo(?:ne)?|rework(?:ed)?|rewrite|corrected|resubmi\\w+|refactor(?:ed)?|improved|after";
const NUMBERING = "v|ver|version|rev|part|pt|p|try|attempt|of";
const [OLDER_WORD, NEWER_WORD, VERSION_WORD] = [OLDER, NEWER, `${OLDER}|${NEWER}|${NUMBERING}|\\d+`].map(
  (words) => new RegExp(`^(?:${words})$`),
);
/** Before a number, these tell one task from the next, wherever they stand in a name. */
const TASK_WORD = /^(?:ex|exercises?|task|prob(?:lem)?|q|question|series)$/;
/** These do so only as the whole name: `lab4.py` is a task, and `tank_lab4.py` a version. */
const TASK_NAME = /^(?:|lab|hw|homework|assignment|week|day|level|prog(?:ram)?|step|\p{L})$/u;
/** A folder such as `Q2`; `v2` is a version. */
const LETTERED_TASK = /^[a-uw-z]\d+$/i;
const VERSION_NUMBER = /(?<![a-z])(?:v|ver|version|rev|try|attempt)[\W_]?\d+|\(\d+\)/gi;

/** `oldTank_v2 (1)` has old, tank, v, 2 and 1. */
function wordsOf(text: string): string[] {
  return (text.match(/\p{Lu}?\p{Ll}+|\p{L}+|\d+/gu) ?? []).map((word) => word.toLowerCase());
}

export interface VersionName {
  /** The file's name without its ending or the words that mark a version. */
  readonly stem: string;
  /** All the words of its name. */
  readonly spelling: string;
  /** Its numbers, if it is one of several numbered tasks, as `ex2.py` is. */
  readonly task: string | undefined;
  /** Whether its name says nothing of its content, as `test.py` or `untitled.c`. */
  readonly isScratch: boolean;
  /** Whether it is named as a program's first file is. */
  readonly isMain: boolean;
  /** Whether it is kept as copies are: in a zip or a notebook's cell, or under a name or folder such as `old`. */
  readonly isStored: boolean;
  /** Compared item by item; the greater is the likelier to be the latest. */
  readonly recency: readonly number[];
}

/** The innermost folder around `path` that is named as one of several tasks is, such as `problem6`. */
export function taskFolderOf(path: string): string | undefined {
  const isTask = (words: readonly string[]): boolean =>
    words.some((word, at) => TASK_WORD.test(word) && /^\d/.test(words[at + 1] ?? ""));
  const words = path.split("/").slice(0, -1).map(wordsOf).findLast(isTask);
  return words?.filter((word) => !OLDER_WORD.test(word) && !NEWER_WORD.test(word)).join("");
}

export function versionName(path: string): VersionName {
  const folders = path.split("/");
  const name = (folders.pop() as string).replace(/\.[^.]*?( \(\d+\))?$/, "$1");
  const words = wordsOf(name);
  const stem = words.filter((word) => !VERSION_WORD.test(word)).join("");
  const around = wordsOf(folders.join("/"));
  const has = (mark: RegExp, among: readonly string[]): boolean => among.some((word) => mark.test(word));
  const isPacked = folders.some((folder) => isArchive(folder) || isNotebook(folder));
  const numbers = (among: readonly string[]): number[] => among.filter((word) => /^\d/.test(word)).map(Number);
  const all = [...around, ...words];
  const isNewer = has(NEWER_WORD, all);
  // `tank_final` follows `tank3`, but `tank2_fixed` does not.
  const [major = isNewer ? Number.MAX_SAFE_INTEGER : 0, minor = 0] = numbers(words);
  const isTask = TASK_NAME.test(stem) || has(TASK_WORD, words);
  return {
    stem,
    spelling: words.join(""),
    task:
      [
        taskFolderOf(path) ?? folders.findLast((folder) => LETTERED_TASK.test(folder)),
        isTask && numbers(wordsOf(name.replace(VERSION_NUMBER, ""))).join("."),
      ]
        .filter(Boolean)
        .join("/") || undefined,
    isMain: /^(?:main|app|run)$/.test(stem),
    isScratch: /^(?:test|untitled)$/.test(stem) || (stem === "" && has(OLDER_WORD, words)),
    isStored: isPacked || has(OLDER_WORD, all) || has(NEWER_WORD, around),
    recency: [-has(OLDER_WORD, all), -isPacked, numbers(around).at(-1) ?? 0, major, +isNewer, minor],
  };
}
