// Single statements that a program has no use for. The analysis keeps them, since another file or a build may differ.

import type { DigestedFile } from "../../data/digest.js";
import { hashText } from "../../data/hash.js";
import { isDefinition, StatementKind, TokenKind } from "../../data/kinds.js";
import { allUses, outlineOf } from "../../data/outline.js";
import { ASSIGN, DOT, IF, WHILE } from "../../data/symbols.js";
import { languageNamed } from "../../languages/index.js";

/** A statement, with its body, and what to call it. */
export type Useless = [statement: number, name: string];

/** Gives a function that finds them in each of `files`. */
export function uselessAmong(files: readonly DigestedFile[]): (file: DigestedFile) => Useless[] {
  /** For each name, how often it is written, less how often logic sets or tests it as a whole statement. */
  const otherUses = new Map<number, number>();
  const count = (name: number, change: number): unknown => otherUses.set(name, (otherUses.get(name) ?? 0) + change);
  const off = new Set<number>();
  for (const file of files) {
    const outline = outlineOf(file.digest);
    for (const name of allUses(outline)) count(name, 1);
    for (const { name } of outline.defines) count(hashText(name), 1);
    for (const name of outline.zeroed) off.add(hashText(name));
    file.digest.depth.forEach((_, statement) => {
      const name = Math.max(nameSetBy(file, statement), nameTestedBy(file, statement));
      if (name >= 0) count(file.digest.tokenText[name], -1);
    });
  }
  const tested = new Set(files.flatMap((file) => namesIn(file, nameTestedBy)));
  return (file) => {
    const { source, digest } = file;
    const { tokenText, tokenStart, tokenEnd, depth } = digest;
    const textOf = (token: number): string => source.text.slice(tokenStart[token], tokenEnd[token]);
    const found: Useless[] = [];
    depth.forEach((_, statement) => {
      const set = nameSetBy(file, statement);
      const flag = nameTestedBy(file, statement);
      if (set >= 0 && otherUses.get(tokenText[set]) === 0 && !tested.has(tokenText[set]))
        found.push([statement, textOf(set)]);
      else if (flag >= 0 && off.has(tokenText[flag]) && isSetOnce(files, tokenText[flag], otherUses))
        found.push([statement, `what depends on ${textOf(flag)}`]);
      else
        for (const next of statementsAfterStop(file, statement)) found.push([next, "what follows the program's exit"]);
    });
    return found;
  };
}

function namesIn(file: DigestedFile, nameOf: (file: DigestedFile, statement: number) => number): number[] {
  const tokens = Array.from(file.digest.depth, (_, statement) => nameOf(file, statement));
  return tokens.filter((token) => token >= 0).map((token) => file.digest.tokenText[token]);
}

/** Its one setting may be a constant, which is no logic, or a statement. */
function isSetOnce(files: readonly DigestedFile[], name: number, otherUses: ReadonlyMap<number, number>): boolean {
  const settings = files.flatMap((file) => namesIn(file, nameSetBy)).filter((one) => one === name);
  return settings.length + (otherUses.get(name) as number) === 1;
}

/** The token of `name` in `name = …` or `int name = …`; otherwise -1. */
function nameSetBy({ digest }: DigestedFile, statement: number): number {
  const { firstToken, tokenKind, tokenText, statementKind } = digest;
  const name = firstToken[statement] + Number(tokenKind[firstToken[statement]] === TokenKind.Type);
  const sets = tokenKind[name] === TokenKind.Target && tokenText[name + 1] === ASSIGN;
  return sets && statementKind[statement] === StatementKind.Simple ? name : -1;
}

/** The token of `name` in `if name` or `while name`; otherwise -1. */
function nameTestedBy({ digest: { firstToken, tokenText } }: DigestedFile, statement: number): number {
  const first = firstToken[statement];
  return firstToken[statement + 1] === first + 2 && (tokenText[first] === IF || tokenText[first] === WHILE)
    ? first + 1
    : -1;
}

/** The rest of the body that `exit(0)` or `sys.exit()` stands in. */
function statementsAfterStop({ source, digest }: DigestedFile, statement: number): number[] {
  const { firstToken, tokenKind, tokenText, depth, statementKind } = digest;
  const first = firstToken[statement];
  const name = tokenText[first + 1] === DOT ? first + 2 : first;
  const grammar = languageNamed(source.language);
  if (tokenKind[name] !== TokenKind.Callee || !grammar || !grammar.words.stops.has(tokenText[name])) return [];
  // `window.quit()` is some other method.
  if (name > first && !grammar.words.stops.has(tokenText[first])) return [];
  const rest: number[] = [];
  for (let next = statement + 1; depth[next] >= depth[statement] && !isDefinition(statementKind[next]); next++) {
    if (depth[next] === depth[statement]) rest.push(next);
  }
  return rest;
}
