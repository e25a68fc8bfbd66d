import { addTo } from "../../data/collections.js";
import { StatementKind, TokenKind } from "../../data/kinds.js";
import { outlineOf } from "../../data/outline.js";
import type { TextRange } from "../../data/source.js";
import type { Code } from "./code.js";
import type { Starter } from "./starter.js";
import type { Statement } from "./statements.js";

/** Aligning takes the product of two lengths, so a longer part is cut into several. */
const MOST_STATEMENTS = 1000;

/** Code that moves as one: a function, the rest of a class, or the rest of a file. It holds no starter code. */
export interface Part {
  readonly code: Code;
  readonly name: string | null;
  readonly statements: readonly Statement[];
}

interface Definition extends TextRange {
  readonly name: string;
}

export function partsOf(code: Code, starter: Starter): Part[] {
  const functions = functionsOf(code);
  const inside = functions.map((): Statement[] => []);
  const classes = outlineOf(code.digest).defines.filter(({ kind, owner, name }) => kind === "class" && !owner && name);
  const outside = new Map<string | null, Statement[]>();
  let at = 0;
  for (const statement of starter.ownStatements(code)) {
    // By its last token, since a digest leaves out what may come before a function's name.
    const last = code.start[statement.first + statement.size - 1];
    while (at < functions.length && functions[at].end <= last) at++;
    if (functions[at]?.start <= last) inside[at].push(statement);
    // Methods that only keep and give values are no logic, so the digest has no function for them.
    else addTo(outside, classes.find(({ start, end }) => start <= last && last < end)?.name ?? null, statement);
  }
  return [...outside, ...inside.map((statements, index) => [functions[index].name, statements] as const)].flatMap(
    ([name, statements]): Part[] =>
      Array.from({ length: Math.ceil(statements.length / MOST_STATEMENTS) }, (_, piece) => ({
        code,
        name,
        statements: statements.slice(piece * MOST_STATEMENTS, (piece + 1) * MOST_STATEMENTS),
      })),
  );
}

/** Those that lie within no other, in order. */
function functionsOf({ digest, source }: Code): Definition[] {
  const { statementKind, statementStart, statementEnd, depth, firstToken, tokenKind, tokenStart, tokenEnd } = digest;
  const functions: Definition[] = [];
  for (let header = 0, next = 1; header < depth.length; header = next++) {
    if (statementKind[header] !== StatementKind.Function) continue;
    let end = statementEnd[header];
    for (; depth[next] > depth[header]; next++) end = Math.max(end, statementEnd[next]);
    const first = firstToken[header];
    const named = first + Math.max(0, tokenKind.subarray(first, firstToken[header + 1]).lastIndexOf(TokenKind.Defined));
    functions.push({ name: source.text.slice(tokenStart[named], tokenEnd[named]), start: statementStart[header], end });
  }
  return functions;
}
