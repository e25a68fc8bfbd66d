import type { SimilarReport } from "../../grade/similar/types.js";
import type { GradeReport, Submission } from "../../grade/types.js";
import type { Columns } from "../grade-csv.js";
import { peopleOf } from "./wording.js";

/** Everyone has a closest match, so it comes with whether it stands out. */
export function closestColumns(report: GradeReport, { similarity }: SimilarReport): Columns {
  const person = peopleOf(report, similarity);
  const matches = new Map(similarity.closest.map((closest) => [closest.id, { ...closest, ...person(closest.match) }]));
  return {
    closestMatch: ({ id }: Submission) => matches.get(id)?.match ?? null,
    closestName: ({ id }: Submission) => matches.get(id)?.name ?? null,
    likeness: ({ id }: Submission) => matches.get(id)?.likeness ?? null,
    standsOut: ({ id }: Submission) => (matches.get(id)?.standsOut ? "yes" : null),
  };
}
