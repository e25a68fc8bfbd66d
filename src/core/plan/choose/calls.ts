// The remedy of calling a function that is there already.
import { hashText } from "../../../data/hash.js";
import { isDefinition, isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import { RETURN } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { PricedCopy } from "../../merger/types.js";
import {
  fileCountOf,
  hostOf,
  isCallable,
  isMacroBody,
  membersIn,
  nameOf,
  nameToken,
  ownerOf,
  parameterCount,
} from "./hosts.js";
import { tieToItsPlace } from "./obstacles.js";
import type { Choice, Situation } from "./situation.js";
import type { Variation } from "./variations.js";

const VOID = hashText("void");

/** The function that a copy is, or is the body of but for a last `return` that the other copies can use; otherwise -1. */
function functionOf({ corpus, copies }: Situation, { unit, start, end }: PricedCopy): number {
  const { kind, after, lead } = corpus;
  const header = kind[start] === StatementKind.Function ? start : start - 1;
  if (unit === "expression" || header < 0 || kind[header] !== StatementKind.Function) return -1;
  if (after[header] === end) return header;
  const onlyReturns = after[header] === end + 1 && lead[end] === RETURN;
  return onlyReturns && copies.every((copy) => canUseResult(corpus, end, copy.end)) ? header : -1;
}

/** Whether what the statement `exit` returns is one name, or is how the statement `next` ends too. */
function canUseResult({ firstToken, tokenShape, tokenKind, size }: Corpus, exit: number, next: number): boolean {
  const value = tokenShape.subarray(firstToken[exit] + 1, firstToken[exit + 1]);
  if (value.length <= 1) return value.length === 1 && isRenameable(tokenKind[firstToken[exit] + 1]);
  return next < size && value.every((shape, at) => shape === tokenShape[firstToken[next + 1] - value.length + at]);
}

/** Whether the function is declared to give a result, and never does: it is not finished. */
function isStub({ corpus, language }: Situation, header: number): boolean {
  const isVoid = corpus.tokenText.subarray(corpus.firstToken[header], nameToken(corpus, header)).includes(VOID);
  return (
    Boolean(language?.means.declaresResults) &&
    !isVoid &&
    !corpus.lead.subarray(header, corpus.after[header]).includes(RETURN)
  );
}

/** Whether a call can supply all that differs from the copy at `index`, which is the body of the function `header`. */
function fitsCall({ corpus, copies, holes, variations }: Situation, index: number, header: number): boolean {
  const { tokenText, tokenKind, firstToken } = corpus;
  const signature = tokenText.subarray(firstToken[header], firstToken[header + 1]);
  // A parameter that is given another value has it everywhere, so each statement that names it must be one that varies.
  const variesEverywhere = (name: number): boolean => {
    for (let token = firstToken[header + 1]; token < copies[index].tokens.end; token++) {
      const isVarying = ({ statements }: Variation): boolean =>
        statements[index].start <= token && token < statements[index].end;
      if (tokenText[token] === name && isRenameable(tokenKind[token]) && !variations.some(isVarying)) return false;
    }
    return true;
  };
  return holes.every(({ tokens, sort }) => {
    if (sort === "result" || sort === "destination" || sort === "signature") return true;
    const { start, end } = tokens[index];
    return (
      sort === "value" &&
      end - start === 1 &&
      isRenameable(tokenKind[start]) &&
      signature.includes(tokenText[start]) &&
      variesEverywhere(tokenText[start])
    );
  });
}

/** Only a constructor has no type before its name. */
function isConstructor({ corpus, language }: Situation, header: number): boolean {
  const token = nameToken(corpus, header);
  const before = corpus.tokenText.subarray(corpus.firstToken[header], token);
  const hasType = corpus.tokenKind.subarray(corpus.firstToken[header], token).includes(TokenKind.Type);
  return (
    Boolean(language?.means.delegation) && (!hasType || (before.length === 2 && before[0] === corpus.tokenText[token]))
  );
}

/** Where there are no overloads, two methods of one name are the halves of a property, which is not called. */
function isProperty(situation: Situation, index: number): boolean {
  const { definition, methods } = (!situation.language?.means.declaresResults && membersIn(situation, index)) || {};
  return (
    (definition?.members.filter(({ name, kind }) => kind !== "field" && name === methods?.[0].name).length ?? 0) > 1
  );
}

export function callRemedy(situation: Situation): Choice | undefined {
  const { corpus, copies, holes } = situation;
  const headers = copies.map((copy) => functionOf(situation, copy));
  if (headers.every((header) => header < 0) || tieToItsPlace(situation) || isMacroBody(situation)) return undefined;
  const hosts = copies.map(({ start }) => hostOf(corpus, start));
  const names = hosts.map((host, at) => nameOf(situation, at, host));
  const isLocal = fileCountOf(situation) === 1;
  const areConstructors =
    isLocal && names.every((name, at) => name !== "" && name === names[0] && isConstructor(situation, hosts[at]));
  const linesAdded = (copies.length - 1) * (isDefinition(corpus.kind[copies[0].start]) ? 2 : 1);
  for (const [index, header] of headers.entries()) {
    const callee = names[index];
    if (header < 0 || !fitsCall(situation, index, header)) continue;
    // Another constructor can only be called first.
    if (areConstructors && copies.every(({ start }, at) => start <= hosts[at] + 1))
      return { remedy: { kind: "call", of: "constructor", callee }, linesAdded };
    const owner = corpus.parent[header];
    if (
      isConstructor(situation, header) ||
      isStub(situation, header) ||
      (owner >= 0 && copies.some((copy) => ownerOf(corpus, copy) !== owner))
    )
      continue;
    const namesakes = hosts.filter((host, at) => host !== header && names[at] === callee);
    const areTwins = namesakes.some((host) => parameterCount(corpus, host) === parameterCount(corpus, header));
    if (areTwins && isLocal && !headers.includes(-1) && !holes.some(({ sort }) => sort !== "signature"))
      return { remedy: { kind: "call", of: "twin", callee } };
    // Methods that are each all of the code have jobs of their own, and may be overridden one by one.
    const arePeers =
      corpus.kind[owner] === StatementKind.Class &&
      namesakes.length === 0 &&
      headers.every((one) => one >= 0 && parameterCount(corpus, one) === parameterCount(corpus, header));
    if (!isCallable(situation, callee) || arePeers || isProperty(situation, index)) continue;
    if (namesakes.length > 0 && fileCountOf(situation) === copies.length)
      return { remedy: { kind: "call", of: "namesake", callee } };
    if (!areTwins)
      return { remedy: { kind: "call", of: namesakes.length > 0 ? "overload" : "function", callee }, linesAdded };
  }
  return areConstructors && !headers.includes(-1)
    ? { remedy: { kind: "call", of: "constructors", callee: names[0] } }
    : undefined;
}
