// Guesses at what a macro is from how it is used, since its definition is mostly in another file.
import { TokenKind } from "../../data/kinds.js";
import { CLOSE_PAREN } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import type { MacroRules } from "../syntax.js";

const MACRO_NAME = /^[A-Z][A-Z\d_]+$/;
/** `NAME(`, `NAME type`, `"text" NAME`, a line of just `NAME`, `NAME_`, `__name`, and a directive that chooses between texts. */
const MACRO_USE =
  /\b[A-Z][A-Z\d_]{2,}(?:\(|[ \t]+[\w"]|[ \t]*\n)|"\s*[A-Z][A-Z\d_]{2,}|\b[A-Z][A-Z\d_]+_\b|\b__[a-z]|for_?each|#[ \t]*(?:el|endif)/;
const DECORATED_CLASS = /\b(?:class|struct)[ \t]+[A-Z][A-Z\d_]{2,}(?:\(.*\))?\s+(?!final\b)\w+\s*(?:final\s*)?[:{]/;
const MACRO_DEFINITION = /#[ \t]*define[ \t]+(\w+)(?![ \t]+[-\d"'.])/g;

export const macros: MacroRules = {
  mark: "#",

  /** `rep(i, n) sum += i;`, on one line. */
  headsLoop({ source, kind, text, start, end }: Lexemes, first: number, close: number): boolean {
    const next = kind[close + 1];
    if (next !== TokenKind.Callee && next !== TokenKind.Keyword && next < TokenKind.Variable) return false;
    const isCall = kind[first] === TokenKind.Callee && text[close] === CLOSE_PAREN;
    return isCall && !source.slice(end[close], start[close + 1]).includes("\n");
  },

  /** `EXPORT(name);`. */
  declares: ({ first }: Draft, { source, kind, start, end }: Lexemes): boolean =>
    kind[first] === TokenKind.Callee && MACRO_NAME.test(source.slice(start[first], end[first])),

  explainer(text: string): (near: string, end: number) => boolean {
    // The grammar takes such a class for a function, and its members for errors.
    const decorated = text.search(DECORATED_CLASS);
    let names: Set<string> | undefined;
    return (near, end) => {
      if ((decorated >= 0 && decorated < end) || MACRO_USE.test(near)) return true;
      names ??= new Set(Array.from(text.matchAll(MACRO_DEFINITION), ([, name]) => name));
      return near.split(/\W+/).some((word) => names?.has(word));
    };
  },
};
