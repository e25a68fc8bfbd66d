import { setFlagsFromString } from "node:v8";

/** Up to about this many characters, optimizing the parser's WebAssembly takes longer than it saves. */
const LARGEST_SHORT_RUN = 8_000_000;

/**
 * Keeps V8 to its quick WebAssembly compiler, unless there is much to parse. The optimizing one spends up to a second on a
 * grammar's lexer, and Node waits for it before it exits. The flags are the whole process's, so the library leaves them be.
 */
export function tuneEngine(characters = 0): void {
  if (characters > LARGEST_SHORT_RUN) return;
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
}
