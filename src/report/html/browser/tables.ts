import { choices } from "./choices.js";

const ORDER = new Intl.Collator(undefined, { numeric: true });

const labelOf = (element: Element): string => element.getAttribute("aria-label") ?? "";

/** Sorts and filters the tables in `part` as the reader last had them. */
export function arrangeTables(part: ParentNode): void {
  for (const table of part.querySelectorAll("table")) if (choices.sorts[labelOf(table)]) sort(table);
  for (const field of part.querySelectorAll<HTMLInputElement>("input[type=search]")) {
    field.value = choices.searches[labelOf(field)] ?? "";
    search(field);
  }
}

/** Sorts a table by the column that holds `button`: upwards at first, and the other way each time after. */
export function sortBy(button: HTMLElement): void {
  const heading = button.closest("th");
  const table = button.closest("table");
  if (!heading || !table) return;
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  choices.sorts[labelOf(table)] = { column: heading.cellIndex, direction };
  sort(table);
}

function sort(table: HTMLTableElement): void {
  const { column, direction } = choices.sorts[labelOf(table)];
  // The page may have been written again since, with other columns.
  const heading = table.rows[0].cells[column];
  if (!heading) return;
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  // The first column names the rows, and every other sorts by a number.
  const compare = column === 0 ? ORDER.compare : (a: string, b: string): number => Number(a) - Number(b);
  const [body] = table.tBodies;
  const keyed = Array.from(body.rows, (row: HTMLTableRowElement) => ({ row, key: row.cells[column].dataset.key }));
  keyed.sort((a, b): number => (a.key && b.key ? direction * compare(a.key, b.key) : Number(!a.key) - Number(!b.key)));
  // Emptied first, since moving rows one by one within a long table is slow.
  body.replaceChildren();
  for (const { row } of keyed) body.append(row);
}

function wordsOf(text: string): string[] {
  return (
    text
      .normalize("NFD")
      .replace(/[\p{M}'’]/gu, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Hides the rows, in the section of `field`, whose heading lacks any of the words that were typed, in any order. */
export function search(field: HTMLInputElement): void {
  choices.searches[labelOf(field)] = field.value;
  const sought = wordsOf(field.value);
  const section = field.closest("section");
  const rows = [...(section?.querySelectorAll<HTMLTableRowElement>("tbody tr") ?? [])];
  for (const row of rows) {
    const name = wordsOf(row.querySelector(choices.anonymous ? ".alias" : ".private")?.textContent ?? "").join(" ");
    row.hidden = !sought.every((word) => name.includes(word));
  }
  const status = section?.querySelector("[role=status]");
  const found = rows.filter(({ hidden }) => !hidden).length;
  const nobody = choices.anonymous ? "No student matches. Names are hidden." : "No student matches.";
  if (status)
    status.textContent = sought.length === 0 ? "" : found === 0 ? nobody : `${found} of ${rows.length} students`;
}
