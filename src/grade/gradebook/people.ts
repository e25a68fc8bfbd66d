import type { LayoutName, Submission } from "../types.js";

/** Someone whose row is sought. A team's submission has several. */
export interface Person {
  readonly submission: Submission;
  readonly label: string;
  /** What the school knows them by: a student number, user name or address. */
  readonly ids: readonly string[];
  readonly name: string;
}

/** Their ids count up within the system, so the same number in another system's sheet is someone else. */
const NUMBERING: readonly LayoutName[] = ["moodle", "canvas", "brightspace", "gradescope"];
const BRIGHTSPACE_PARTS = " - ";

export function peopleOf(submission: Submission, layout: LayoutName): Person[] {
  const { id, name, members } = submission;
  if (members) {
    return members.map((member): Person => {
      const ids = [member.number ?? [], member.email ?? []].flat();
      return { submission, label: labelOf(member.name, ids[0]), ids, name: member.name };
    });
  }
  // Brightspace may put the user name before the name.
  const parts = layout === "brightspace" ? name.split(BRIGHTSPACE_PARTS) : [name];
  // What the teacher added to a download has its name for an id.
  const ids = NUMBERING.includes(layout) && id !== name ? parts.slice(0, -1) : [id];
  return [{ submission, label: labelOf(name, id), ids, name: parts[parts.length - 1] }];
}

export function labelOf(name: string, id: string | undefined): string {
  return id && name && id !== name ? `${name} (${id})` : name || (id ?? "");
}
