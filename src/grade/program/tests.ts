import { sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { languageNamed } from "../../languages/index.js";
import { type Unit, unitsOf } from "../starter/units.js";
import { reachOf, type Uses } from "./uses.js";

/** A function with fewer assertions than one in this many statements does something other than test. */
const STATEMENTS_PER_CHECK = 15;
/** A file that asks its user something is a program, such as one about test scores. */
const READS_INPUT = /(?<![\w.])(?:input|scanf|getchar|getline|Scanner)\s*\(|\bcin\s*>>/;

/** The files that only test the others. What the program itself uses is no test, whatever it is called. */
export function testsAmong(files: readonly DigestedFile[], uses: Uses): DigestedFile[] {
  // A beginner's tests often only call the program and print what it gives.
  const isTrial = ({ source: { path, language, text } }: DigestedFile): boolean =>
    Boolean(uses.get(path)?.length && languageNamed(language)?.tests.name.test(path.replace(/^.*\/|\.[^./]*$/g, ""))) &&
    !READS_INPUT.test(text);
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
  const check = languageNamed(source.language)?.tests.check;
  const isCheck = (statement: number): boolean => {
    const [first, end] = [digest.firstToken[statement], digest.firstToken[statement + 1]];
    return Boolean(check?.test(source.text.slice(digest.tokenStart[first], digest.tokenEnd[end - 1])));
  };
  const checks = ({ statements }: Unit): boolean =>
    statements.filter(isCheck).length * STATEMENTS_PER_CHECK >= statements.length;
  const checking = sumOf(unitsOf(file).filter(checks), ({ tokens }) => sumOf(tokens, Number));
  return 2 * checking >= digest.tokenKind.length && !READS_INPUT.test(source.text);
}
