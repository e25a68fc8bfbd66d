import { basename, resolve } from "node:path";
import type { Division } from "./layouts/detect.js";

/** What a system or a teacher calls any download, perhaps with the number that a browser gives to a second one. */
const NAMELESS =
  /^(?:submissions?|submitted|class|students|downloads?|export|all|assignment_\d+_export)?(?: ?\(\d+\))?$/i;
/** What each system adds to the assignment's name. */
const ADDITIONS: Readonly<Record<string, RegExp>> = {
  moodle: /(?<=-.+)-\d{2,}(?: ?\(\d+\))?$/,
  canvas: /[ _]submissions(?: ?\(\d+\))?$/,
  brightspace: / Download \w+\.? \d.*/,
};

/** What the download at `path` calls the assignment, with the part of it that is graded. */
export function assignmentOf(
  path: string | undefined,
  { layout, assignment }: Division,
  only?: string,
): string | undefined {
  const stem = path === undefined ? "" : basename(resolve(path)).replace(/\.zip$/i, "");
  const name = assignment ?? stem.normalize().replace(ADDITIONS[layout] ?? /^$/, "");
  return [NAMELESS.test(name) ? "" : name, only].filter(Boolean).join(": ") || undefined;
}
