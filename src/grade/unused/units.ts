// Divides a file into the parts that a program uses or not as a whole: its functions, its classes, and the rest.

import type { DigestedFile } from "../../data/digest.js";
import { hashText } from "../../data/hash.js";
import { isDefinition, StatementKind, TokenKind } from "../../data/kinds.js";
import type { TextRange } from "../../data/source.js";
import { languageNamed } from "../../languages/index.js";

const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
/** Matches prose, or captures a name. A string of one word is a name too, as in `getattr(shop, "open")`. */
const mentionPattern = (prose: string): RegExp =>
  new RegExp(String.raw`${prose}|"(\w+)"|'(\w+)'|${QUOTED}|([\p{L}_][\p{L}\p{N}_]*)`, "gmu");
const MENTIONS = {
  indentation: mentionPattern(`#.*|"""[^]*?"""|'''[^]*?'''`),
  // `int area(` declares, where `return area(` calls.
  braces: mentionPattern(
    String.raw`//.*|/\*[^]*?\*/|^[ \t]*(?!return|else|do|throw|new)\w[\w \t:<>,]*[ \t*&]+\w+(?=\()`,
  ),
};
/** The language calls these without naming them. */
const CALLED_FROM_OUTSIDE = /^(?:\w*main|setup|loop|__\w+__)$/i;
const FOUND_BY_TEST_RUNNER = /^test|tests?$/i;
/** As in `TEST(Sum, Adds) {`. */
const MACRO_NAME = /^[A-Z][A-Z\d_]+$/;
/** A decorator or annotation may register what it stands on. */
const REGISTERED = /(?:^|\n)[ \t]*@(?!staticmethod|classmethod|property)[^\n]*\n?[ \t]*$/;
const LOOK_BACK = 200;
/** The class has a base, which may call any of its methods. */
const HAS_BASE = /\((?!\s*(?:object)?\s*\))|[^:]:\s*\w|\b(?:extends|implements)\b/;

export interface Unit extends TextRange {
  readonly name: string;
  readonly kind: "file" | "class" | "function";
  readonly owner: Unit | undefined;
  /** Used whenever its owner is, whether or not it is named. For a file: it is a program by itself. */
  isImplied: boolean;
  /** The hashes of the names in it. */
  readonly mentions: Set<number>;
  /** Its own statements, without those of the units in it. */
  readonly statements: number[];
  end: number;
}

/** The file's own unit comes first, and each of the others after its owner. */
export function unitsOf({ source, digest }: DigestedFile): Unit[] {
  const { depth, statementKind, statementStart, statementEnd, firstToken, tokenKind, tokenText } = digest;
  const { text, language, path } = source;
  const isScript = languageNamed(language)?.bodies !== "braces";
  const stem = path.replace(/^.*\/|\.[^./]*$/g, "");
  const whole = { start: 0, end: text.length, mentions: new Set<number>(), statements: [] };
  const file: Unit = {
    ...whole,
    name: stem,
    kind: "file",
    owner: undefined,
    isImplied: !isScript || stem === "__init__",
  };
  const units = [file];
  const open = [{ unit: file, depth: -1, hasBase: false }];
  depth.forEach((level, statement) => {
    while (open[open.length - 1].depth >= level) open.pop();
    const { unit: owner, hasBase } = open[open.length - 1];
    const [first, last] = [firstToken[statement], firstToken[statement + 1]];
    const defined = first + tokenKind.subarray(first, last).lastIndexOf(TokenKind.Defined);
    let unit = owner;
    if (isDefinition(statementKind[statement]) && (isScript || owner.kind !== "function") && defined >= first) {
      const start = statementStart[statement];
      const header = text.slice(start, digest.tokenEnd[last - 1]);
      const isClass = statementKind[statement] === StatementKind.Class;
      const named = isClass ? first + tokenKind.subarray(first, last).indexOf(TokenKind.Defined) : defined;
      const name = text.slice(digest.tokenStart[named], digest.tokenEnd[named]);
      const isRegistered = REGISTERED.test(text.slice(Math.max(0, start - LOOK_BACK), start));
      const isSpecial =
        CALLED_FROM_OUTSIDE.test(name) ||
        (named === first && MACRO_NAME.test(name)) ||
        (!languageNamed(language)?.macros && FOUND_BY_TEST_RUNNER.test(name)) ||
        /\boperator\b/.test(header);
      const own = { start, end: start, mentions: new Set<number>(), statements: [] };
      unit = {
        ...own,
        name,
        kind: isClass ? "class" : "function",
        owner,
        isImplied: hasBase || isRegistered || isSpecial,
      };
      units.push(unit);
      open.push({ unit, depth: level, hasBase: isClass && HAS_BASE.test(header) });
    } else if (owner === file && tokenKind[first] !== TokenKind.Target && level === 0) file.isImplied = true;
    unit.statements.push(statement);
    for (const outer of open) outer.unit.end = Math.max(outer.unit.end, statementEnd[statement]);
    // The text lacks nothing but the code within formatted strings.
    for (let token = first; token < last; token++) if (token !== defined) unit.mentions.add(tokenText[token]);
  });
  addMentions(units, text, MENTIONS[isScript ? "indentation" : "braces"]);
  return units;
}

/** Tables, decorators and declarations name functions too, and the digest has none of them. */
function addMentions(units: readonly Unit[], text: string, pattern: RegExp): void {
  let next = 1;
  let unit = units[0];
  for (const match of text.matchAll(pattern)) {
    const name = match[1] ?? match[2] ?? match[3];
    while (next < units.length && units[next].start <= match.index) unit = units[next++];
    while (unit.owner && unit.end <= match.index) unit = unit.owner;
    if (name && name !== unit.name) unit.mentions.add(hashText(name));
  }
}
