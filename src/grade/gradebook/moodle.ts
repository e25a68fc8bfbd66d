// Moodle's grading worksheet, as mod/assign/gradingtable.php writes it and feedback/offline/importgradeslib.php reads it.
import { type Row, textAt } from "./csv.js";
import { columnsTitled, columnsWhere, type Form, maximumIn } from "./form.js";
import { readingsOf } from "./numbers.js";

/** "Participant 41", or "Teilnehmer/in41". */
const PARTICIPANT = /^(?<word>\p{L}\D{2,})\d+$/u;
/** That word's start in the commonest languages. */
const KNOWN_WORD = /^(?:partic|partec|teilnehm|deelnem|delta|uczest|участ)/i;
/** The identifier, the status and the grade come before the maximum; "can be changed" and a date come after it. */
const AROUND_MAXIMUM = { before: 3, after: 2 } as const;

export function moodleForm(titles: readonly string[], rows: readonly Row[]): Form | undefined {
  const titled = (...wanted: string[]): number | undefined => wanted.flatMap((one) => columnsTitled(titles, one)).at(0);
  const ownId = titled("Identifier") ?? 0;
  const word = rows[0] && PARTICIPANT.exec(textAt(rows[0], ownId))?.groups?.word;
  if (!word || titles[ownId].startsWith(word)) return undefined;
  const named = KNOWN_WORD.test(word) ? titled("Maximum grade", "Scale") : undefined;
  const maximum = named ?? maximumByShape(titles, rows, word);
  if (maximum === undefined) return undefined;
  const mark = titled("Grade") ?? maximum - 1;
  const changeable = titled("Grade can be changed");
  // Under anonymous marking the status follows the identifier, and that is the same in many rows.
  const hasNames = named === undefined && 2 * new Set(rows.map((row) => textAt(row, 1))).size > rows.length + 1;
  const name = titled("Full name") ?? (hasNames ? 1 : undefined);
  return {
    system: "moodle",
    isEnglish: named !== undefined,
    titles,
    rows,
    marks: [mark],
    ownId,
    ids: columnsWhere(titles, (_, column) => column < mark && column !== ownId && column !== name),
    names: name === undefined ? [] : [name],
    team: titled("Group"),
    maximum: maximumIn(rows, maximum),
    refusal: (row: Row): string | undefined => (textAt(row, changeable) === "No" ? "the grade is locked" : undefined),
  };
}

/** The titles are in the teacher's language, but the maximum is the one number, or scale, that every row has. */
function maximumByShape(titles: readonly string[], rows: readonly Row[], word: string): number | undefined {
  const people = rows.filter((row) => textAt(row, 0).startsWith(word));
  return columnsWhere(titles, (_, column) => {
    if (column < AROUND_MAXIMUM.before || column + AROUND_MAXIMUM.after >= titles.length) return false;
    const text = textAt(people[0], column);
    // Moodle writes decimals, which a spreadsheet drops. Without them, it could be any sheet's year or section.
    const isNumber = readingsOf(text).length > 0 && (/[.,]/.test(text) || KNOWN_WORD.test(word));
    const isConstant = people.every((row) => textAt(row, column) === text && /^\D+$/.test(textAt(row, column + 1)));
    return (isNumber || text.includes("\n")) && isConstant;
  }).at(-1);
}
