import { readSyntax } from "../../src/core/syntax/index.js";

const WRAPPERS = {
  python: (body) => `def f(a, b, n):\n${body.replace(/^/gm, "    ")}\n`,
  c: (body) => `int f(int a, int b, int n) {\n${body}\n}\n`,
  java: (body) => `class A {\nint f(int a, int b, int n) {\n${body}\n}\n}\n`,
};

/** A file of one function with this body. */
export const inFunction = (language, body) => (WRAPPERS[language] ?? WRAPPERS.c)(body);

export const syntaxOf = (language, text) => readSyntax(text, language, true);

/** Each statement's depth, kind and hash. With `statementShape`, names and literals do not count. */
export async function readingOf(language, text, hashes = "statementText") {
  const syntax = await syntaxOf(language, text);
  return Array.from(syntax[hashes], (hash, at) => `${syntax.depth[at]} ${syntax.statementKind[at]} ${hash}`);
}

export const bodyReading = (language, body, hashes) => readingOf(language, inFunction(language, body), hashes);
