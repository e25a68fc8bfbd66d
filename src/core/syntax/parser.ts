import { createRequire } from "node:module";
import type { Parser } from "web-tree-sitter";
import { type Grammar, Role, type RoleName } from "../../../grammars/grammar.js";
import { grammarBytes } from "../../languages/grammar-bytes.js";
import { type FlatTree, type NodeTable, nodeTableOf } from "../../languages/tree.js";
import { ERROR_SYMBOL, fieldTable, flattenTree } from "./flat-tree.js";

/**
 * A parse is limited by its work, never by a clock, so that a pause or a busy machine cannot change a result. A step is a
 * hundred of the parser's operations, or one piece of text that its lexer asks for: the two cost about the same.
 */
const STEPS = {
  /** Some seconds' work. One grammar's lexer reads a run of comments again from each of its lines, and this fits 2,000. */
  base: 200_000,
  /** Ordinary code takes under 0.03, and a table of single digits 0.06. */
  perCharacter: 0.06,
  charactersInPiece: 1024,
} as const;

export interface GrammarParser extends NodeTable {
  /** The role of each node symbol. */
  readonly roles: Uint8Array;
  parse(text: string): FlatTree;
}

/** tree-sitter puts its memory views on the options object that it is given. */
interface RuntimeOptions {
  HEAP32?: Int32Array;
  printErr(message: string): void;
}

interface Runtime {
  readonly treeSitter: typeof import("web-tree-sitter");
  readonly options: RuntimeOptions;
}

let runtime: Promise<Runtime> | undefined;
const parsers = new Map<Grammar, Promise<GrammarParser>>();

/** Loads the runtime and the grammar on first use. */
export function parserFor(grammar: Grammar): Promise<GrammarParser> {
  const parser = parsers.get(grammar) ?? loadParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}

/** A copy of its own each time: a runtime that has run out of memory is past use, and the module holds only one. */
async function loadRuntime(): Promise<Runtime> {
  const require = createRequire(import.meta.url);
  const path = require.resolve("web-tree-sitter");
  delete require.cache[path];
  const treeSitter: Runtime["treeSitter"] = require(path);
  delete require.cache[path];
  const options: RuntimeOptions = { printErr: () => {} };
  await treeSitter.Parser.init(options);
  return { treeSitter, options };
}

async function loadParser(grammar: Grammar): Promise<GrammarParser> {
  runtime ??= loadRuntime();
  const { treeSitter, options } = await runtime;
  const language = await treeSitter.Language.load(grammarBytes(grammar));
  const parser = new treeSitter.Parser().setLanguage(language);
  const types = language.types.map((name, symbol) => ({ name, isNamed: language.nodeTypeIsNamed(symbol) }));
  const table = nodeTableOf(grammar, types, language.fields);
  const fields = fieldTable((options.HEAP32 as Int32Array).buffer, addressOf(language));
  return {
    ...table,
    roles: rolesOf(grammar, table),
    parse(text: string): FlatTree {
      try {
        return parseFlat(parser, options, fields, text);
      } catch (error) {
        if (!(error instanceof WebAssembly.RuntimeError)) throw error;
        runtime = undefined;
        parsers.clear();
        throw new Error("the parser ran out of memory on it; its limit is 2 GB");
      }
    },
  };
}

function rolesOf(grammar: Grammar, { nodeTypes }: NodeTable): Uint8Array {
  const byName = new Map<string, number>();
  for (const [role, names] of Object.entries(grammar.roles)) {
    for (const name of names.split(" ")) byName.set(name, Role[role as RoleName]);
  }
  const roles = new Uint8Array(ERROR_SYMBOL + 1);
  nodeTypes.forEach(({ name, isNamed }, symbol) => {
    if (isNamed) roles[symbol] = byName.get(name) ?? Role.none;
  });
  return roles;
}

const addressOf = (handle: unknown): number => (handle as [number])[0];

/** Never ends in the first half of a character, which the runtime would take for a whole one. */
function pieceAt(text: string, at: number): string {
  const end = at + STEPS.charactersInPiece;
  return text.slice(at, end + Number((text.codePointAt(end - 1) ?? 0) > 0xffff));
}

function parseFlat(parser: Parser, options: RuntimeOptions, fields: Uint8Array, text: string): FlatTree {
  let stepsLeft = STEPS.base + text.length * STEPS.perCharacter;
  // The lexer cannot be stopped, but it can be told that the text has ended.
  const read = (at: number): string => (--stepsLeft < 0 ? "" : pieceAt(text, at));
  const tree = parser.parse(read, null, { progressCallback: () => --stepsLeft < 0 });
  if (!tree || stepsLeft < 0) {
    tree?.delete();
    parser.reset();
    throw new Error("the parse stalled: it took far more work than code of this size does");
  }
  try {
    return flattenTree((options.HEAP32 as Int32Array).buffer, addressOf(tree), addressOf(parser.language), fields);
  } finally {
    tree.delete();
  }
}
