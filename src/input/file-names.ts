import { isUtf8 } from "node:buffer";
import { decodeIn, FILE_NAME_PAGES, likeliestPage, sampleOf } from "./code-pages.js";

/** Those of the `names` that are not UTF-8 came from one machine, so they are read in one code page. */
export function decodeNames(names: readonly Buffer[]): string[] {
  const legacy = names.filter((name) => !isUtf8(name));
  const page = legacy.length > 0 ? likeliestPage(sampleOf(legacy), FILE_NAME_PAGES) : undefined;
  return names.map((name) => (page && !isUtf8(name) ? decodeIn(page.name, name) : name.toString("utf8")));
}
