// The remedies of writing a new function or a template.
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import type { NewFunction } from "../../../data/plan.js";
import { selects } from "../../../data/symbols.js";
import { languageNamed } from "../../../languages/index.js";
import { fileCountOf, isCallable, isMacroBody, nameOf, nameToken, ownerOf } from "./hosts.js";
import { differenceInTheWay, tieToItsPlace } from "./obstacles.js";
import { type Choice, differsOnlyIn, type Situation } from "./situation.js";

/** A new function has a header, and a call for each copy. Copies that are functions keep their own headers. */
const helperLines = ({ corpus, copies }: Situation): number =>
  1 + copies.length + (corpus.kind[copies[0].start] === StatementKind.Function ? copies.length - 1 : 0);

export function templateRemedy(situation: Situation): Choice | undefined {
  const { corpus, copies, holes } = situation;
  const hasTemplates = copies.every(
    ({ start }) => languageNamed(corpus.files[corpus.file[start]].source.language)?.means.hasTemplates,
  );
  if (!hasTemplates || !holes.some(({ sort }) => sort === "type")) return undefined;
  if (isMacroBody(situation) || differenceInTheWay(situation, "type") || tieToItsPlace(situation)) return undefined;
  const of = corpus.kind[copies[0].start] === StatementKind.Class ? "class" : "function";
  return { remedy: { kind: "template", of }, linesAdded: helperLines(situation) };
}

/** Whether the first copy, which is a function, calls itself. */
function isRecursive({ corpus, copies: [{ start, tokens }] }: Situation): boolean {
  const { tokenText, tokenKind } = corpus;
  const name = tokenText[nameToken(corpus, start)];
  const isCall = (text: number, at: number): boolean =>
    text === name && tokenKind[tokens.start + at] === TokenKind.Callee && !selects(tokenText[tokens.start + at - 1]);
  return tokenText.subarray(tokens.start, tokens.end).some(isCall);
}

export function functionRemedy(situation: Situation): Choice {
  const { corpus, copies, language } = situation;
  const [first] = copies;
  if (!language) return { remedy: { kind: "function", of: "text" } };
  const tie = tieToItsPlace(situation);
  const obstacle = differenceInTheWay(situation, ...(isMacroBody(situation) ? ["type" as const] : [])) ?? tie;
  if (obstacle) {
    const takesFunction =
      language.means.passesFunctions === "by pointer" && !tie && !differenceInTheWay(situation, "callee");
    return { remedy: { kind: "function", of: "part", obstacle, takesFunction } };
  }
  const owners = new Set(copies.map((copy) => ownerOf(corpus, copy)));
  const areInSiblings = owners.size > 1 && [...owners].every((owner) => corpus.kind[owner] === StatementKind.Class);
  const choice = (of: NewFunction["of"], names: readonly string[] = []): Choice => ({
    remedy: { kind: "function", of, areApart: fileCountOf(situation) > 1, areInSiblings, names },
    linesAdded: helperLines(situation),
  });
  if (corpus.kind[first.start] === StatementKind.Class) return choice("classes");
  if (first.unit === "expression") return choice("expression");
  if (corpus.kind[first.start] !== StatementKind.Function) return choice("statements");
  const names = copies.map(({ start }, at) => nameOf(situation, at, start));
  const takesArguments = !differsOnlyIn(situation, "result", "destination", "signature");
  if (takesArguments && new Set(names).size > 1 && isRecursive(situation)) return choice("recursion", names);
  return choice(
    "functions",
    new Set(names).size === names.length && names.every((name) => isCallable(situation, name)) ? names : [],
  );
}
