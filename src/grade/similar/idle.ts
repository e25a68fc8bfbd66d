// Junk that is put between the lines of a copy must not change what it does, so it mostly keeps to its own variables.
import { SEMICOLON } from "../../data/symbols.js";
import type { Code } from "./code.js";
import type { Statement } from "./statements.js";
import { Kind, lastSeenOf } from "./tokens.js";

/** The files without their idle statements: those of a name that never meets another name, or a string. */
export function withoutIdle(files: readonly Code[]): Code[] {
  const busy = new Set<number>();
  for (const code of files) {
    for (const statement of code.statements) {
      if (loneName(code, statement) !== undefined) continue;
      for (let at = statement.first; at < statement.first + statement.size; at++)
        if (code.kind[at] === Kind.Name) busy.add(code.text[at]);
    }
  }
  return files.map((code) =>
    without(code, (statement) => {
      const name = loneName(code, statement);
      return name !== undefined && !busy.has(name);
    }),
  );
}

/** The statement's only name, if it has one, and no string. */
function loneName({ kind, text }: Code, { first, size }: Statement): number | undefined {
  let name: number | undefined;
  for (let at = first; at < first + size; at++) {
    if (kind[at] === Kind.Name) name ??= text[at];
    if (kind[at] === Kind.String || (kind[at] === Kind.Name && text[at] !== name)) return undefined;
  }
  return name;
}

function without(code: Code, isIdle: (statement: Statement) => boolean): Code {
  const gaps: [from: number, to: number][] = [];
  const statements: Statement[] = [];
  let dropped = 0;
  for (const statement of code.statements) {
    const { first, size } = statement;
    if (!isIdle(statement)) statements.push(dropped > 0 ? { ...statement, first: first - dropped } : statement);
    else {
      const length = size + Number(code.text[first + size] === SEMICOLON);
      gaps.push([first, first + length]);
      dropped += length;
    }
  }
  if (dropped === 0) return code;
  const closed = (values: Int32Array): Int32Array => {
    const kept = values.slice();
    let length = gaps[0][0];
    for (const [at, [, to]] of gaps.entries()) {
      const next = gaps[at + 1]?.[0] ?? values.length;
      kept.copyWithin(length, to, next);
      length += next - to;
    }
    return kept.subarray(0, length);
  };
  const [kind, text, start, end] = [code.kind, code.text, code.start, code.end].map(closed);
  return { ...code, kind, text, start, end, statements, lastSeen: lastSeenOf(kind, text) };
}
