// A macro is text, so what it does depends on where it is used. Only those that act as constants or as pure functions
// are understood.
import { wordsIn } from "../../tree.js";
import { READERS, STANDARD_HEADER } from "./library.js";

interface Macro {
  readonly parameters?: readonly string[];
  readonly body: string;
}

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:\\\n|[^\n])*)/gm;
const QUOTED_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*.*?\*\/|\/\/.*/gs;
/** Assignments, statements, addresses, members and pasting. */
const ACTS = /[;{}#]|\+\+|--|(?<![=!<>])=(?!=)|<<=|>>=|(?<!&)&(?!&)|->|\.\s*[A-Za-z_]/;
const TYPE_WORDS = /^(?:int|long|short|char|float|double|unsigned|signed|true|false|NULL)$/;

export class Macros {
  /** Where each directive begins. */
  readonly directives: number[] = [];
  /** Whether the file includes a header that might hold any macro. */
  readonly hasOtherHeaders: boolean = false;
  /** Absent where a name is defined twice. */
  private readonly macros = new Map<string, Macro | undefined>();

  constructor(text: string) {
    for (const { 1: keyword, 2: rest, index } of text.matchAll(DIRECTIVE)) {
      this.directives.push(index);
      if (keyword === "include") this.hasOtherHeaders ||= !STANDARD_HEADER.test(/[<"][^>"]*[>"]/.exec(rest)?.[0] ?? "");
      const [, name, list, body] =
        (/^(?:define|undef)$/.test(keyword) && /^\s*(\w+)(\([^)]*\))?(.*)/s.exec(rest)) || [];
      if (!name) continue;
      const code = body.replace(QUOTED_OR_COMMENT, (part) => (part.startsWith("/") ? " " : part)).trim();
      this.macros.set(
        name,
        this.macros.has(name) ? undefined : { parameters: list ? wordsIn(list) : undefined, body: code },
      );
    }
  }

  has(name: string): boolean {
    return this.macros.has(name);
  }

  /** The one number, character or string that the macro stands for. */
  literal(name: string): string | undefined {
    const { parameters, body = "" } = this.macros.get(name) ?? {};
    return !parameters && /^(?:-?[\d.][\w.]*|'[^']+'|"[^"]*")$/.test(body) ? body : undefined;
  }

  /** Whether it only computes a value from its arguments, wherever it stands. */
  isPure(name: string, within: readonly string[] = []): boolean {
    const macro = this.macros.get(name);
    if (!macro || within.includes(name)) return false;
    const code = macro.body.replace(QUOTED_OR_COMMENT, "0").replace(/\b\d[\w.]*/g, "0");
    const isKnown = (word: string): boolean =>
      !!macro.parameters?.includes(word) ||
      (this.has(word) ? this.isPure(word, [...within, name]) : READERS.has(word) || TYPE_WORDS.test(word));
    return code !== "" && !ACTS.test(code) && wordsIn(code).every(isKnown);
  }
}
