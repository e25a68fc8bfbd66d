// The functions and classes around the copies, from the digest and the outline.
import { groupBy } from "../../../data/collections.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import { type Definition, outlineOf } from "../../../data/outline.js";
import { overlap } from "../../../data/source.js";
import { OPEN_PAREN } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { PricedCopy } from "../../merger/types.js";
import type { Situation } from "./situation.js";

export function nameToken({ firstToken, tokenKind }: Corpus, header: number): number {
  const at = tokenKind.subarray(firstToken[header], firstToken[header + 1]).lastIndexOf(TokenKind.Defined);
  return at < 0 ? -1 : firstToken[header] + at;
}

export function nameOf(situation: Situation, index: number, header: number): string {
  const token = header < 0 ? -1 : nameToken(situation.corpus, header);
  return token < 0 ? "" : situation.quote(index, { start: token, end: token + 1 });
}

/** The header of the function that a statement is, or lies in; otherwise -1. */
export function hostOf({ kind, parent }: Corpus, statement: number): number {
  let host = statement;
  while (host >= 0 && kind[host] !== StatementKind.Function) host = parent[host];
  return host;
}

/** The class, or the outer function, around a copy's function. */
export function ownerOf(corpus: Corpus, { start }: PricedCopy): number {
  const host = hostOf(corpus, start);
  return host < 0 ? -1 : corpus.parent[host];
}

export const isCallable = ({ language }: Situation, name: string): boolean =>
  name !== "" && !language?.means.uncallable.test(name);

export function isMacroBody({ corpus, copies: [{ start, tokens }], language, quote }: Situation): boolean {
  const first = { start: tokens.start, end: tokens.start + 1 };
  const isHeader = corpus.kind[start] === StatementKind.Function && corpus.tokenText[first.end] === OPEN_PAREN;
  return isHeader && Boolean(language?.means.headerMacro?.test(quote(0, first)));
}

export const fileCountOf = ({ corpus, copies }: Situation): number =>
  new Set(copies.map(({ start }) => corpus.file[start])).size;

/** A class, with the file that defines it. */
export interface Class {
  readonly definition: Definition;
  readonly file: number;
}

const classIndexes = new WeakMap<Corpus, Map<string, Class[]>>();

function classesByName(corpus: Corpus): Map<string, Class[]> {
  const classesIn = (file: number): Class[] =>
    outlineOf(corpus.files[file].digest).defines.flatMap((definition) =>
      definition.kind === "class" ? { definition, file } : [],
    );
  const index =
    classIndexes.get(corpus) ??
    groupBy([...corpus.files.keys()].flatMap(classesIn), ({ definition }) => definition.name);
  classIndexes.set(corpus, index);
  return index;
}

export const childrenOf = (corpus: Corpus, parent: string): string[] =>
  [...classesByName(corpus)].flatMap(([name, [{ definition }]]) =>
    name && definition.parents.includes(parent) ? name : [],
  );

/** The one class of that name in the scan. */
export function classNamed(corpus: Corpus, name: string): Class | undefined {
  const found = classesByName(corpus)
    .get(name)
    ?.filter(({ definition }) => !definition.lacksBody);
  return found?.length === 1 ? found[0] : undefined;
}

/** The methods of one class that a copy touches. */
export interface Members extends Class {
  readonly methods: readonly Definition[];
}

export function membersIn({ corpus, copies, rangeOf }: Situation, index: number): Members | undefined {
  const file = corpus.file[copies[index].start];
  const range = rangeOf(index);
  const isMethod = ({ kind, owner, qualifier }: Definition): boolean =>
    kind !== "class" && kind !== "field" && (owner?.kind === "class" || qualifier !== undefined);
  const touched = outlineOf(corpus.files[file].digest).defines.filter((one) => isMethod(one) && overlap(one, range));
  if (touched.length === 0) return undefined;
  const [{ owner, qualifier }] = touched;
  const home = qualifier ? classNamed(corpus, qualifier) : { definition: owner as Definition, file };
  return home && { ...home, methods: touched.filter((one) => one.owner === owner && one.qualifier === qualifier) };
}

export const parameterCount = ({ firstToken, tokenKind }: Corpus, header: number): number =>
  tokenKind.subarray(firstToken[header], firstToken[header + 1]).filter((kind) => kind === TokenKind.Target).length;
