import { isUtf8 } from "node:buffer";
import { costIn, decodeIn, FILE_NAME_PAGES, likeliestPage, sampleOf, UTF8 } from "./code-pages.js";

/**
 * Those of the `names` that are not UTF-8 came from one machine, so they are read in one code page. A short name in that
 * page can be valid UTF-8 by chance: where `isDoubtful` allows, it joins them if it reads better so.
 */
export function decodeNames(names: readonly Buffer[], isDoubtful?: (index: number) => boolean): string[] {
  const legacy = names.filter((name) => !isUtf8(name));
  const page = legacy.length > 0 ? likeliestPage(sampleOf(legacy), FILE_NAME_PAGES) : undefined;
  return names.map((name, index) => {
    const isLegacy = page && (!isUtf8(name) || (isDoubtful?.(index) && costIn(page, name) < costIn(UTF8, name)));
    return isLegacy ? decodeIn(page.name, name) : name.toString("utf8");
  });
}
