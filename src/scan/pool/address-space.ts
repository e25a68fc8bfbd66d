// Shared servers often limit each process's address space (`ulimit -v`). V8 reserves 10 GB of it for each thread's
// WebAssembly, however little that uses, unless Node is started with a flag that has it check bounds instead.
import { readFileSync } from "node:fs";

const GB = 2 ** 30;
/** What a thread takes with V8's guard regions, and without them: its parser's memory, and room for the rest. */
const THREAD_SPACE = { guarded: 12 * GB, unguarded: 4 * GB };
/** tree-sitter's own limit. */
const PARSER_MEMORY = 2 * GB;
/** Node itself takes about this much before it runs a line. */
const NODE_SPACE = 1 * GB;
/** Of the rest, the parser may reserve this share; the comparison needs more than the parse does. */
const PARSER_SHARE = 1 / 4;
/** Enough for a file of some 10,000 lines. */
const LEAST_PARSER_MEMORY = GB / 16;
const WASM_PAGE = 2 ** 16;
const NO_GUARD_REGIONS = "--disable-wasm-trap-handler";

/** In bytes; infinite if there is none. Only Linux enforces one. */
export const ADDRESS_SPACE: number = readLimit();

function readLimit(): number {
  try {
    return Number(/^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

const parserMemory = (): number =>
  Math.min(PARSER_MEMORY, Math.max(LEAST_PARSER_MEMORY, (ADDRESS_SPACE - NODE_SPACE) * PARSER_SHARE));

/** Whether a parser that runs out of memory here might not have done so elsewhere. */
export const isParserCramped = (): boolean => parserMemory() < PARSER_MEMORY;

/** How many threads that parse there is room for. */
export function threadsThatFit(): number {
  const isUnguarded = [...process.execArgv, process.env.NODE_OPTIONS].join().includes(NO_GUARD_REGIONS);
  return Math.max(1, Math.floor(ADDRESS_SPACE / THREAD_SPACE[isUnguarded ? "unguarded" : "guarded"]));
}

/** The flags with which Node fits the limit best. Versions before 20.15 and 22.2 cannot do without guard regions. */
export function fittingNodeFlags(): string[] {
  const cap = `--wasm-max-mem-pages=${Math.floor(parserMemory() / WASM_PAGE)}`;
  return process.allowedNodeEnvironmentFlags.has(NO_GUARD_REGIONS) ? [NO_GUARD_REGIONS, cap] : [];
}

/** `problem`, and the limit that is its likely cause, if there is one. */
export function namingLimit(problem: string): string {
  if (ADDRESS_SPACE === Infinity) return problem;
  const size = `${Number((ADDRESS_SPACE / GB).toFixed(1))} GB`;
  return `${problem}; the address space is limited to ${size} (ulimit -v ${ADDRESS_SPACE / 1024}), so raise that limit`;
}
