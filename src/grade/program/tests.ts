import { sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { TokenKind } from "../../data/kinds.js";
import { outlineOf } from "../../data/outline.js";
import { stemOf } from "../../input/language.js";
import { languageNamed } from "../../languages/index.js";
import { type Unit, unitsOf } from "../starter/units.js";
import { reachOf, type Uses } from "./uses.js";

/** A function with fewer assertions than one in this many statements does something other than test. */
const STATEMENTS_PER_CHECK = 15;

/** The files that only test the others. What the program itself uses is no test, whatever it is called. */
export function testsAmong(files: readonly DigestedFile[], uses: Uses): DigestedFile[] {
  // A beginner's tests often only call the program and print what it gives. One about test scores asks its user.
  const isTrial = ({ source: { path, language }, digest }: DigestedFile): boolean =>
    Boolean(uses.get(path)?.length && languageNamed(language)?.tests.name.test(stemOf(path))) &&
    !outlineOf(digest).asksUser;
  const others = files.filter((file) => file.source.role !== "test" && !isTrial(file));
  const program = reachOf(
    uses,
    others.map(({ source }) => source.path),
  );
  return files.filter(({ source }) => !program.has(source.path));
}

/** Whether a file asks its user nothing, and at least half of its logic lies in functions that assert something. */
export function mostlyChecks(file: DigestedFile): boolean {
  const { source, digest } = file;
  const { firstToken, tokenKind, tokenStart, tokenEnd } = digest;
  const checkers = languageNamed(source.language)?.tests.checkers;
  const isChecker = (kind: number, at: number): boolean =>
    kind === TokenKind.Assertion ||
    (kind === TokenKind.Callee && Boolean(checkers?.test(source.text.slice(tokenStart[at], tokenEnd[at]))));
  const isCheck = (statement: number): boolean =>
    tokenKind
      .subarray(firstToken[statement], firstToken[statement + 1])
      .some((kind, at) => isChecker(kind, firstToken[statement] + at));
  const checks = ({ statements }: Unit): boolean =>
    statements.filter(isCheck).length * STATEMENTS_PER_CHECK >= statements.length;
  const checking = sumOf(unitsOf(file).filter(checks), ({ tokens }) => sumOf(tokens, Number));
  return 2 * checking >= tokenKind.length && !outlineOf(digest).asksUser;
}
