import type { GRAMMARS } from "../../grammars/index.js";
import { c, cpp } from "./c/index.js";
import { java } from "./java/index.js";
import type { Language } from "./language.js";
import { python } from "./python/index.js";

export const LANGUAGES: Readonly<Record<keyof typeof GRAMMARS, Language>> = { python, c, cpp, java };

/** None for `text`. */
export const languageNamed = (name: string): Language | undefined =>
  (LANGUAGES as Readonly<Record<string, Language>>)[name];

export const firstLanguage = (test: (language: Language) => unknown): keyof typeof GRAMMARS | undefined =>
  (Object.keys(LANGUAGES) as (keyof typeof GRAMMARS)[]).find((name) => test(LANGUAGES[name]));

/** One rule, from each language that has it. */
export const rulesOfAll = <Key extends keyof Language>(key: Key): NonNullable<Language[Key]>[] => [
  ...new Set(Object.values(LANGUAGES).flatMap((language) => (language[key] ? [language[key]] : []))),
];

const NAMES = Object.values(LANGUAGES).map(({ name }) => name);
/** For messages: "Python, C, C++ or Java". */
export const ANY_LANGUAGE = `${NAMES.slice(0, -1).join(", ")} or ${NAMES.at(-1)}`;
