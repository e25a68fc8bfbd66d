// A macro is text, so what it does depends on where it is used. Only those that act as constants or as pure functions
// are understood.
import { type Token, tokensOf } from "../lexer.js";
import type { Directive } from "../syntax.js";
import { setOf } from "../tree.js";
import { READERS, STANDARD_HEADER } from "./library.js";
import { cSyntax } from "./syntax.js";

interface Piece extends Token {
  readonly text: string;
}

interface Macro {
  readonly parameters?: readonly string[];
  readonly body: readonly Piece[];
}

/** These neither assign, nor make statements, take addresses, select members or paste. */
const PURE_SYMBOLS = setOf("( ) [ ] , ? : + - * / % < > <= >= == != ! && || | ^ ~ << >> ::");
const TYPE_WORDS = setOf("int long short char float double unsigned signed true false NULL");

export class Macros {
  /** The headers that the file includes, with their brackets or quotes. */
  readonly headers: readonly string[];
  /** Whether one of them might hold any macro. */
  readonly hasOtherHeaders: boolean;
  /** The words of their bodies. */
  readonly mentions = new Set<string>();
  /** Absent where a name is defined twice. */
  readonly defined = new Map<string, Macro | undefined>();

  constructor(directives: readonly Directive[]) {
    this.headers = directives.flatMap(({ name, argument }) => (name === "include" ? argument : []));
    this.hasOtherHeaders = !this.headers.every((header) => STANDARD_HEADER.test(header));
    for (const { argument } of directives.filter(({ name }) => name === "define" || name === "undef")) {
      const [name, ...rest] = Array.from(tokensOf(argument, cSyntax.lexical), (token) => ({
        ...token,
        text: argument.slice(token.start, token.end),
      }));
      if (!name) continue;
      const count = argument[name.end] === "(" ? rest.findIndex(({ text }) => text === ")") + 1 : 0;
      const macro = {
        parameters: count > 0 ? rest.slice(0, count).map(({ text }) => text) : undefined,
        body: rest.slice(count),
      };
      for (const { text } of macro.body) this.mentions.add(text);
      this.defined.set(name.text, this.has(name.text) ? undefined : macro);
    }
  }

  has(name: string): boolean {
    return this.defined.has(name);
  }

  /** The one number, character or string that the macro stands for. */
  literal(name: string): string | undefined {
    const { parameters, body = [] } = this.defined.get(name) ?? {};
    const [value, other] = body[0]?.text === "-" ? body.slice(1) : body;
    const isOne = !parameters && !other && (value?.kind === "number" || value?.kind === "string");
    return isOne ? body.map(({ text }) => text).join("") : undefined;
  }

  /** Whether it only computes a value from its arguments, wherever it stands. */
  isPure(name: string, within: readonly string[] = []): boolean {
    const macro = this.defined.get(name);
    if (!macro || within.includes(name) || macro.body.length === 0) return false;
    return macro.body.every(({ kind, text }) => {
      if (kind !== "word") return kind !== "symbol" || PURE_SYMBOLS.has(text);
      if (macro.parameters?.includes(text)) return true;
      return this.has(text) ? this.isPure(text, [...within, name]) : READERS.has(text) || TYPE_WORDS.has(text);
    });
  }
}
