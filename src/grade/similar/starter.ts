import type { DigestedFile } from "../../data/digest.js";
import { mix } from "../../data/hash.js";
import { type Code, readCode } from "./code.js";
import { featuresOf, VIEWS, viewsOf } from "./features.js";
import { thingsIn } from "./rare.js";
import type { Statement } from "./statements.js";

/** Anyone may write a statement of up to this many tokens, so it is the starter's only beside its neighbour there. */
const COMMON_TOKENS = 4;

/** What was handed out, and so says nothing about who wrote a submission. */
export class Starter {
  /** For each view. */
  readonly features: readonly ReadonlySet<number>[];
  readonly things: ReadonlySet<number>;
  private readonly texts = new Set<number>();
  private readonly neighbours = new Set<number>();

  constructor(files: readonly DigestedFile[]) {
    const code = readCode(files);
    // What is idle in the starter may not be in a student's hands.
    this.features = viewsOf(code).map((busy, view) => new Set([...busy, ...featuresOf(code, VIEWS[view].collect)]));
    this.things = new Set(thingsIn(code));
    for (const { statements } of code) {
      for (const [at, { text, size }] of statements.entries()) {
        if (size > COMMON_TOKENS) this.texts.add(text);
        if (at > 0) this.neighbours.add(withPrevious(statements, at));
      }
    }
  }

  /** The statements that the student wrote. */
  ownStatements({ statements }: Code): Statement[] {
    const follows = (at: number): boolean =>
      at > 0 && at < statements.length && this.neighbours.has(withPrevious(statements, at));
    return statements.filter(({ text }, at) => !this.texts.has(text) && !follows(at) && !follows(at + 1));
  }
}

function withPrevious(statements: readonly Statement[], at: number): number {
  return mix(mix(0, statements[at - 1].text), statements[at].text);
}
