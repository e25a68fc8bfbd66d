import { inChunks } from "./chunks.js";
import { UNPRINTABLE } from "./terminal.js";

/** A report's long lists are its own fields, so their items lie two levels down. */
const REPORT_LEVELS = 2;
/** JSON has escaped what is unprintable below this, and a plain range is quick to search for. */
const BEYOND_ASCII = /[\x7f-\uffff]+/g;

/**
 * Plain data as indented JSON. The outer `levels` are written item by item, so no string holds a whole report.
 * `##[` is escaped, since it would begin a command in a log of GitHub Actions.
 */
export function* jsonReport(value: object, levels: number = REPORT_LEVELS): Iterable<string> {
  for (const chunk of inChunks(pieces(value, levels, "\n")))
    yield chunk.replace(BEYOND_ASCII, (text) => text.replace(UNPRINTABLE, escapeInJson)).replaceAll("##[", "##\\u005b");
  yield "\n";
}

/** `JSON.stringify` leaves C1 controls and bidi overrides raw, and JSON is often read in a terminal. */
function escapeInJson(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function* pieces(value: unknown, levels: number, margin: string): Iterable<string> {
  const entries = levels > 0 && value instanceof Object ? Object.entries(value) : [];
  const present = entries.filter(([, item]): boolean => item !== undefined);
  if (present.length === 0) {
    yield JSON.stringify(value, null, 2).replaceAll("\n", margin);
    return;
  }
  const isList = Array.isArray(value);
  let before = isList ? "[" : "{";
  for (const [key, item] of present) {
    yield `${before}${margin}  ${isList ? "" : `${JSON.stringify(key)}: `}`;
    yield* pieces(item, levels - 1, `${margin}  `);
    before = ",";
  }
  yield margin + (isList ? "]" : "}");
}
