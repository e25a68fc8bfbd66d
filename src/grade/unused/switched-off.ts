import type { TextRange } from "../../data/source.js";

const CONDITIONAL = /^[ \t]*#[ \t]*(if|el|endif)(.*)/gm;
/** Names that start with `_` are the compiler's own. */
const NEEDS_MACRO = /^(?:def\s+|\s+(?:defined\s*\(?\s*)?)([A-Za-z]\w*)\)?\s*(?:\/[/*].*)?$/;
/** One that is defined as 0 is a switch that is off. */
const DEFINITION = /#[ \t]*define[ \t]+(\w+)\b(?![ \t]+0\b)/g;

export interface SwitchedOff extends TextRange {
  readonly macro: string;
}

export const macrosDefinedIn = (texts: readonly string[]): Set<string> =>
  new Set(texts.flatMap((text) => Array.from(text.matchAll(DEFINITION), ([, name]) => name)));

/** The code under an `#if` or `#ifdef` of a macro that is not among those `defined`. */
export function switchedOffIn(text: string, defined: ReadonlySet<string>): SwitchedOff[] {
  const found: SwitchedOff[] = [];
  const open: ({ macro: string; start: number } | undefined)[] = [];
  for (const { 1: directive, 2: rest, index } of text.matchAll(CONDITIONAL)) {
    const closed = directive === "if" ? undefined : open.pop();
    if (closed) found.push({ ...closed, end: index });
    const macro = directive === "if" ? NEEDS_MACRO.exec(rest)?.[1] : undefined;
    if (directive !== "endif") open.push(macro && !defined.has(macro) ? { macro, start: index } : undefined);
  }
  return found;
}
