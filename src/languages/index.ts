import type { GRAMMARS } from "../../grammars/index.js";
import { c, cpp } from "./c/index.js";
import { java } from "./java/index.js";
import type { Language } from "./language.js";
import { python } from "./python/index.js";

export const LANGUAGES: Readonly<Record<keyof typeof GRAMMARS, Language>> = { python, c, cpp, java };

/** None for `text`. */
export const languageNamed = (name: string): Language | undefined =>
  (LANGUAGES as Readonly<Record<string, Language>>)[name];

const NAMES = Object.values(LANGUAGES).map(({ name }) => name);
/** For messages: "Python, C, C++ or Java". */
export const ANY_LANGUAGE = `${NAMES.slice(0, -1).join(", ")} or ${NAMES.at(-1)}`;
