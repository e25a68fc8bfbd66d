import type { Node } from "./tree.js";

/** A precondition failed. Thrown, as any of the many checks may end a rewrite; not an `Error`, which costs a stack. */
export class Refusal {
  /** `reason` completes "No rewrite is shown, because …". */
  constructor(readonly reason: string) {}
}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

const QUOTED_CHARACTERS = 32;

/** Code as a reason names it. */
export function quoted(code: Node | string): string {
  const characters = Array.from((typeof code === "string" ? code : code.text).replace(/\s+/g, " "));
  const isLong = characters.length > QUOTED_CHARACTERS;
  return `\`${isLong ? `${characters.slice(0, QUOTED_CHARACTERS - 1).join("")}…` : characters.join("")}\``;
}

/** The first two of `codes` that differ. */
export function contrasted(codes: readonly (Node | string)[]): string {
  return [...new Set(codes.map(quoted))].slice(0, 2).join(" and ");
}

/** The first of `attempts` that is not refused. If all are, the first one's reason stands. */
export function firstOf<Result>(...attempts: (() => Result)[]): Result {
  let first: Refusal | undefined;
  for (const attempt of attempts) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      first ??= error;
    }
  }
  throw first;
}
