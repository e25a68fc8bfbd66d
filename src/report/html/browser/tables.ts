const ORDER = new Intl.Collator(undefined, { numeric: true });

/** Sorts a table by the column that holds `button`: upwards at first, and the other way each time after. */
export function sortBy(button: HTMLElement): void {
  const heading = button.closest("th");
  const table = button.closest("table");
  if (!heading || !table) return;
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  // The first column names the rows, and every other sorts by a number.
  const column = heading.cellIndex;
  const compare = column === 0 ? ORDER.compare : (a: string, b: string): number => Number(a) - Number(b);
  const [body] = table.tBodies;
  const keyed = Array.from(body.rows, (row: HTMLTableRowElement) => ({ row, key: row.cells[column].dataset.key }));
  keyed.sort((a, b): number => (a.key && b.key ? direction * compare(a.key, b.key) : Number(!a.key) - Number(!b.key)));
  // Emptied first, since moving rows one by one within a long table is slow.
  body.replaceChildren();
  for (const { row } of keyed) body.append(row);
}

function withoutAccents(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Hides the rows, in the section of `field`, whose heading lacks what was typed. */
export function filterRows(field: HTMLInputElement): void {
  const sought = withoutAccents(field.value.trim());
  for (const row of field.closest("section")?.querySelectorAll<HTMLTableRowElement>("tbody tr") ?? []) {
    const shown = document.documentElement.classList.contains("anonymous") ? ".alias" : ".private";
    row.hidden = !withoutAccents(row.querySelector(shown)?.textContent ?? "").includes(sought);
  }
}
