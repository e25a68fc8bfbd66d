import type { Submission } from "./types.js";

/** About three statements: too few to hold a repeat, whatever the assignment. */
const FEWEST_TOKENS = 20;
/** Of the class's median size. In real classes, nearly all the work under it was abandoned or never begun. */
const STUB_SHARE = 0.25;
/** Some forty lines, which can be judged however much more the others wrote. */
export const ENOUGH_TOKENS = 300;

/** Whether the row has a score that says nothing, since there is too little code to judge. */
export function isStub({ warnings = [] }: Partial<Pick<Submission, "warnings">>): boolean {
  return warnings.some(({ kind }) => kind === "too-little-code");
}

/** The score, if it can be compared with the others. */
export function judgedScore(submission: Pick<Submission, "score" | "warnings">): number | null {
  return isStub(submission) ? null : submission.score;
}

/** Warns of each submission with under `stubTokens` of its own, or else with far less than the class. Changes no score. */
export function warnOfStubs(submissions: readonly Submission[], stubTokens?: number): void {
  const sizes = submissions.map(({ tokens }) => tokens).filter((tokens) => tokens >= FEWEST_TOKENS);
  const median = sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? 0;
  const least = stubTokens ?? Math.max(FEWEST_TOKENS, Math.min(ENOUGH_TOKENS, Math.ceil(median * STUB_SHARE)));
  for (const { status, tokens, warnings } of submissions) {
    if (status !== "ok" || tokens >= least) continue;
    const message = `Too little code to judge: ${tokens} tokens of logic, where ${least} are needed. The score is left out of the class's statistics.`;
    warnings.push({ kind: "too-little-code", message });
  }
}
