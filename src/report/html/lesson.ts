// A submission as its page tells it: the blocks by what mending them would gain, and what the score counted.
import type { Analysis } from "../../data/analysis.js";
import { sharedFolders, sumOf } from "../../data/collections.js";
import type { Block } from "../../data/report.js";
import { isStub } from "../../grade/stubs.js";
import type { Submission } from "../../grade/types.js";
import { caveatsOf, placeText } from "../wording.js";
import { literally, withStrings } from "./strings.js";
import { type Standing, type Work, workOf } from "./work.js";

export interface Lesson
  extends Pick<
    Submission,
    "mark" | "tokens" | "redundantTokens" | "starterTokens" | "statements" | "starterStatements"
  > {
  /** How many files are not in the score. */
  readonly apart: { readonly tests: number; readonly others: number };
  readonly before?: Omit<NonNullable<Submission["before"]>, "fixedBlocks" | "addedBlocks">;
  /** Where each block that was fixed used to be. */
  readonly fixed: readonly string[];
}

/** The fields whose text may hold a path. */
const WITH_PATHS = ["path", "notes", "name", "detail", "hint", "obstacle"];

export function submissionWork(submission: Submission, analysis: Analysis | undefined): Work {
  const { name, id, warnings, files } = submission;
  const notes = [...warnings.map(({ message }) => message), ...(submission.notes ?? [])];
  const heading = {
    title: name,
    subtitle: id === name ? undefined : id,
    reason: submission.reason ?? undefined,
    notes,
  };
  // What a note has said is not said again.
  const isSaid = (path: string): boolean => [heading.reason, ...notes].some((note) => note?.includes(path));
  const caveats = caveatsOf({
    ...submission,
    files: files.filter(({ path }) => !isSaid(path)),
    skipped: submission.skipped.filter(({ path }) => !isSaid(path)),
  });
  const found = analysis
    ? workOf(analysis, heading, (block) => standingOf(block, submission, analysis))
    : { ...heading, score: null, linesToSave: 0, files: [], blocks: [] };
  const work = withShortPaths({ ...found, caveats, lesson: lessonOf(submission) });
  return isStub(submission) ? withoutScores(work) : work;
}

function standingOf(block: Block, { before }: Submission, analysis: Analysis): Standing {
  return { redundantTokens: analysis.redundancyOf(block).added, isNew: before?.addedBlocks.includes(block.id) };
}

/** The score once the first `count` blocks are written once, which takes their redundant tokens out of the total too. */
export function scoreAfter({ blocks, score }: Work, { tokens, redundantTokens }: Lesson, count: number): number {
  const removed = sumOf(blocks.slice(0, count), (block) => block.redundantTokens ?? 0);
  if (count === 0) return score ?? 0;
  return (
    Math.round(Math.min(1000, (1000 * (tokens - redundantTokens)) / Math.max(1, tokens - Math.round(removed)))) / 10
  );
}

function lessonOf(submission: Submission): Lesson {
  const { mark, tokens, redundantTokens, starterTokens, statements, starterStatements, skipped } = submission;
  const tests = submission.tests?.files.length ?? 0;
  const figures = { mark, tokens, redundantTokens, starterTokens, statements, starterStatements };
  const lesson = { ...figures, apart: { tests, others: skipped.length - tests }, fixed: [] };
  if (!submission.before) return lesson;
  const { fixedBlocks, addedBlocks: _, ...before } = submission.before;
  const fixed = fixedBlocks.map(({ occurrences: [first, ...others] }) => {
    const place = placeText({ ...first, path: first.path.slice(first.path.lastIndexOf("/") + 1) });
    return `${others.length + 1} copies, the first at ${place}`;
  });
  return { ...lesson, before, fixed };
}

function withShortPaths(work: Work): Work {
  const top = sharedFolders(work.files.map(({ path }) => path));
  if (top === "") return work;
  const leading = new RegExp(`(?<=^|[\\s(\`])${literally(top)}(?=[^\\s,])`, "gu");
  const shortened = (text: string, key: string): string =>
    key === "path" ? text.slice(top.length) : text.replace(leading, "");
  return withStrings(work, (text, key) => (WITH_PATHS.includes(key) ? shortened(text, key) : text));
}

/** A green 100 would praise a program that was hardly begun. */
function withoutScores(work: Work): Work {
  const files = work.files.map((file) => ({ ...file, score: null }));
  return { ...work, score: null, reason: "there is too little code to judge.", files };
}
