import type { Entry, Folder } from "../../input/entries.js";
import { hasCodeEnding, isArchive } from "../../input/language.js";
import { rulesOfAll } from "../../languages/index.js";
import { visibleIn } from "../download.js";

/** What a project holds, and no student is called. */
const PROJECT_PART =
  /^(?:(?:src|source|include|lib|tests?|build|makefile|cmakelists\.txt)|(?:main|app|setup|utils?|helpers?|test_\w+)\.\w+)$/i;
const PROJECT_PARTS = [PROJECT_PART, ...rulesOfAll("projectParts")];
/** What a class's folder is called. A digit counts only after a word, since students may go by their numbers. */
const CLASS_NAME =
  /submi|class|export|download|assign|homework|student(?:s|$)|hand-?ins?|gradebook|course|wrap|\b(?:hw|lab|week|pset|project|task|exercise|section|period|cs)(?:\b|[\d_])/i;
/** More loose files than this, with no sign of a project among them, are a class. */
const MOST_FILES_OF_ONE = 5;

/**
 * Whether the only folder of a download holds the class, and not the work of its only student.
 * `zipped` tells that it is the top of a zip, where zipping a class's folder puts that folder.
 */
export function wrapsClass(folder: Folder, parentName: string, zipped: boolean): boolean {
  const entries = visibleIn(folder);
  const isNamedAsClass = CLASS_NAME.test(folder.name) || folder.name === parentName;
  const nested = entries.filter((entry) => entry.kind === "folder" || isArchive(entry.name));
  const parts = entries.filter(({ name }) => PROJECT_PARTS.some((part) => part.test(name)));
  // A teacher's own Makefile or tests may lie among the students.
  if (parts.length > 0)
    return nested.filter((entry) => !parts.includes(entry)).length > (isNamedAsClass ? 1 : MOST_FILES_OF_ONE);
  if (isNamedAsClass || nested.length > 1) return true;
  const files = entries.filter(({ name }) => hasCodeEnding(name)).length;
  if (isClone(folder)) return false;
  return files + nested.length > (zipped ? 1 : MOST_FILES_OF_ONE) || (nested.length > 0 && (zipped || files === 0));
}

function isClone(folder: Folder): boolean {
  try {
    return folder.list().some(({ name }: Entry) => name === ".git");
  } catch {
    return false;
  }
}
