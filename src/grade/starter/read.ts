import { createHash } from "node:crypto";
import { UsageError } from "../../data/errors.js";
import type { Source } from "../../data/source.js";
import { ANY_LANGUAGE } from "../../languages/index.js";
import { type Choice, type Contents, readContents } from "../contents.js";
import { openNamed } from "../download.js";
import type { GradeSettings } from "../types.js";

/** The code of the file, folder or zip that the teacher handed out. */
export function readStarter(path: string, choice: Choice): Contents {
  const entry = openNamed(path);
  const placed = [{ entry, path: entry.kind === "folder" ? "" : entry.name }];
  let contents = readContents(placed, choice);
  // It may be a tree like the students', or only the part that is graded.
  if (contents.lacking)
    contents = readContents(placed, { ...choice, fairness: { ...choice.fairness, only: undefined } });
  checkStarter(contents);
  if (contents.intake.sources.length === 0) throw new UsageError(`--starter ${path}: has no ${ANY_LANGUAGE} code`);
  return contents;
}

/** Going on without one of the starter's files would charge every student for it. */
export function checkStarter({ intake: { skipped } }: Contents): void {
  if (skipped.length > 0) throw new UsageError(`--starter: cannot read ${skipped[0].path}: ${skipped[0].reason}`);
}

/** Enough to tell later whether a starter is the one that a class was graded with. */
export function describeStarter(sources: readonly Source[]): GradeSettings["starter"] {
  const sha256 = createHash("sha256")
    .update(JSON.stringify(sources.map(({ text }) => text)))
    .digest("hex");
  return { files: sources.map(({ path }) => path), sha256 };
}

/** A library that was handed out is left out like any other, but is nothing to warn of. */
export function withoutLibrariesOf(starter: Contents | undefined, contents: Contents): Contents {
  const handedOut = starter ? [...starter.vendored, ...starter.intake.sources] : [];
  const isHandedOut = ({ text }: Source): boolean => handedOut.some((source) => source.text === text);
  for (const _ of contents.vendored.filter(isHandedOut)) contents.intake.passOver("library in the starter");
  return { ...contents, vendored: contents.vendored.filter((source) => !isHandedOut(source)) };
}
