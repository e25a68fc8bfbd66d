/** A download spells its dates in the language of the teacher's account. */
const LOCALES = ["en", "fr", "es", "pt", "nl", "de"];
const MONTHS_IN_YEAR = 12;
const HOURS_TO_NOON = 12;

const YEAR_FIRST = /^(?<year>\d{4})\D(?<month>\d\d?)\D(?<day>\d\d?)(?<time>\D.*)$/;
const YEAR_LAST = /^(?<words>.*?)(?<year>20\d\d)(?<time>\D.*)$/;
// A file name cannot hold the colon, so 9:05 comes as 905, 9_05 or 9 h 05.
const TIME = /^\D*(?<hour>\d\d?)\D{0,3}(?<minute>\d\d)(?:\D?(?<second>\d\d))?(?!\d)\s*(?:(?<half>[ap])\.?\s?m)?/;

let monthNames: string[][] | undefined;

/** "Mar 2, 2025 205 PM" as "2025-3-2 14:5:0". Undefined where it cannot be told, as in 02-03-2025. */
export function sortableDate(label: string): string | undefined {
  const text = label.toLowerCase();
  const date = (YEAR_FIRST.exec(text) ?? YEAR_LAST.exec(text))?.groups;
  const time = date && TIME.exec(date.time)?.groups;
  if (!time) return undefined;
  const month = date.month ?? monthIn(date.words);
  const day = date.day ?? /\d+/.exec(date.words)?.[0];
  if (!month || !day) return undefined;
  const clock = Number(time.hour);
  const hour = time.half ? (clock % HOURS_TO_NOON) + (time.half === "p" ? HOURS_TO_NOON : 0) : clock;
  return `${date.year}-${Number(month)}-${Number(day)} ${hour}:${Number(time.minute)}:${Number(time.second ?? 0)}`;
}

/** 1-based, or 0. The last month-like word decides, since a weekday may come before it. */
function monthIn(words: string): number {
  monthNames ??= LOCALES.map((locale) => {
    const format = new Intl.DateTimeFormat(locale, { month: "long", timeZone: "UTC" });
    return Array.from({ length: MONTHS_IN_YEAR }, (_, month) => format.format(Date.UTC(2000, month)).toLowerCase());
  });
  for (const word of (words.match(/\p{L}{3,}/gu) ?? []).reverse()) {
    for (const names of monthNames) {
      const month = names.findIndex((name) => name.startsWith(word));
      if (month >= 0) return month + 1;
    }
  }
  return 0;
}
