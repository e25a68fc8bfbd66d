import { addTo } from "../../data/collections.js";
import type { GradeReport, Submission } from "../types.js";
import type { Row } from "./csv.js";
import type { Gradebook } from "./gradebook.js";
import { lookupsFor } from "./lookups.js";
import { type Person, peopleOf } from "./people.js";
import { teamsIn } from "./teams.js";

export interface Matches {
  /** A row with more than one submission, or a doubtful one, gets no mark. */
  readonly submissions: ReadonlyMap<Row, readonly Submission[]>;
  /** Those with no row. */
  readonly missing: readonly Person[];
  /** Those whom several rows fit. */
  readonly doubtful: ReadonlyMap<Person, readonly Row[]>;
  /** The columns that found someone. */
  readonly columns: ReadonlySet<number>;
}

/** Finds the rows of each submission. It never guesses between two. */
export function match(book: Gradebook, report: GradeReport): Matches {
  const { layout } = report.summary;
  const people = report.submissions.flatMap((submission) => peopleOf(submission, layout));
  const teams = teamsIn(book, report);
  const lookups = lookupsFor(book, people, layout, teams.column);
  const submissions = new Map<Row, Submission[]>();
  const give = (rows: readonly Row[], submission: Submission): void => {
    for (const row of rows) if (!submissions.get(row)?.includes(submission)) addTo(submissions, row, submission);
  };
  const missing: Person[] = [];
  const doubtful = new Map<Person, readonly Row[]>();
  const columns = new Set<number>();

  for (const person of people) {
    const team = teams.named(person.submission.name);
    const lookup = team.length > 0 ? undefined : lookups.find(({ find }) => find(person).length > 0);
    const rows = lookup?.find(person) ?? team;
    if (rows.length === 0) missing.push(person);
    else if (lookup && rows.length > 1) doubtful.set(person, rows);
    else {
      give(rows, person.submission);
      for (const column of lookup?.columns ?? [teams.column ?? []].flat()) columns.add(column);
    }
  }
  // Where one member handed in for the team, the others have nothing of their own.
  const own = new Map(book.options.teamColumn === undefined ? [] : submissions);
  for (const [row, handedIn] of own) {
    const mates = teams.of(row).filter((mate) => !own.has(mate));
    for (const submission of handedIn) give(mates, submission);
  }
  return { submissions, missing, doubtful, columns };
}
