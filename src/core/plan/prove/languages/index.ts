import type { LanguageName } from "../../../../data/source.js";
import { withoutDirectives } from "../../../../languages/c/preprocessor.js";
import type { Dialect } from "../dialect.js";
import type { Tree } from "../tree.js";
import { cFamily } from "./c/index.js";
import { java } from "./java/index.js";
import { python } from "./python/index.js";

export interface DialectRecord {
  /** What the parser is given. Every offset must stay as it is. */
  prepare?(text: string): string;
  read(tree: Tree): Dialect;
}

/** A language without a record has hints, and no rewrites. */
export const DIALECTS: Partial<Record<LanguageName, DialectRecord>> = {
  python: { read: python },
  java: { read: java },
  c: { prepare: withoutDirectives, read: (tree) => cFamily(tree, false) },
  cpp: { prepare: withoutDirectives, read: (tree) => cFamily(tree, true) },
};
