import { readFileSync } from "node:fs";
import type { Grammar } from "../../grammars/grammar.js";

export function grammarBytes(grammar: Grammar): Uint8Array {
  // Beside the bundle once built; the tests run from src/languages.
  const folder = import.meta.url.endsWith(".ts") ? "../../dist/grammars/" : "./grammars/";
  return readFileSync(new URL(folder + grammar.file, import.meta.url));
}
