import { load } from "../../input/packages.js";
import { feedbackNames } from "../feedback-names.js";
import type { GradeReport, Submission } from "../types.js";

/** What the student sees. Moodle cuts the rest of the name off. */
const PAGE_NAME = "drymeter-feedback.html";
/** At 4 bytes a letter, the whole name stays within the 255 that disks allow. */
const LONGEST_NAME = 40;

/**
 * The name that Moodle's bulk upload gives to this student or team, by mod/assign/feedback/file/importziplib.php.
 * It cuts at each "_" and goes by the second part alone. Undefined for work that has no id of Moodle's.
 */
function moodleName({ id, name }: Submission): string | undefined {
  if (!/^\d+$/.test(id) || id === name) return undefined;
  // It skips a name that begins with "." or "~".
  const words = [...(name.match(/[\p{L}\p{M}\p{N}-]+/gu) ?? ["student"]).join(" ")].slice(0, LONGEST_NAME);
  return `${words.join("")}_${id}_assignsubmission_file_${PAGE_NAME}`;
}

/** A zip of each submission's page. `unaddressed` are those of a Moodle download that its upload will pass over. */
export function feedbackZip(
  { summary, submissions }: GradeReport,
  pageOf: (submission: Submission, at: number) => Iterable<string>,
): { bytes: Uint8Array; unaddressed: Submission[] } {
  const isMoodle = summary.layout === "moodle";
  const files = feedbackNames(submissions).map((plain, at): [string, Uint8Array] => [
    (isMoodle && moodleName(submissions[at])) || plain,
    Buffer.from([...pageOf(submissions[at], at)].join("")),
  ]);
  return {
    bytes: load("fflate").zipSync(Object.fromEntries(files)),
    unaddressed: submissions.filter((submission) => isMoodle && !moodleName(submission)),
  };
}
