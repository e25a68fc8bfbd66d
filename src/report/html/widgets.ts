import { figure } from "../../data/figures.js";
import { bandOf, scoreText } from "../wording.js";
import { type Content, html, type Markup } from "./markup.js";

export const SCORE_MEANING =
  "The DRY score is the share of the logic that would remain if each repeat were written once, so higher is better.";

export function dial(score: number | null, caption: string): Markup {
  return html`<div class="dial ${bandOf(score)}">
    <svg viewBox="0 0 100 100" aria-hidden="true"><circle cx="50" cy="50" r="44"/>
    <circle class="filled" cx="50" cy="50" r="44" pathLength="100" stroke-dasharray="${score ?? 0} 100"/></svg>
    <b>${scoreText(score)}</b><span>${caption}</span></div>`;
}

export function scoreBar(score: number | null): Markup {
  return html`<span class="score ${bandOf(score)}"><b>${scoreText(score)}</b><i style="--score:${score ?? 0}%"></i></span>`;
}

/** Figures with their names. */
export function facts(pairs: readonly (readonly [string, string])[]): Markup {
  return html`<dl class="facts">${pairs.map(([name, value]): Markup => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

export interface Column<Row> {
  readonly title: string;
  /** What the column sorts by; null comes last either way. A column without it does not sort. */
  readonly key?: (row: Row) => string | number | null;
  readonly cell: (row: Row) => Content;
  readonly kind?: "number" | "wide";
}

/** A table that browser/tables.ts can sort. Each row's first cell is its heading. */
export function table<Row>(label: string, columns: readonly Column<Row>[], rows: readonly Row[]): Markup {
  const head = columns.map(
    ({ title, key, kind }: Column<Row>): Markup =>
      html`<th scope="col" class="${kind}">${key ? html`<button type="button" data-action="sort">${title}</button>` : title}</th>`,
  );
  const cells = (row: Row): Markup[] =>
    columns.map(({ title, key, cell, kind }: Column<Row>, at: number): Markup => {
      // On a phone the rows wrap, and each count brings its own title.
      const attributes = html`${kind && html` class="${kind}"`}${kind === "number" && html` data-title="${title}"`}${key && html` data-key="${key(row)}"`}`;
      return at === 0 ? html`<th scope="row"${attributes}>${cell(row)}</th>` : html`<td${attributes}>${cell(row)}</td>`;
    });
  return html`<div class="scrolls"><table class="ranking" aria-label="${label}"><thead><tr>${head}</tr></thead>
    <tbody>${rows.map((row: Row): Markup => html`<tr>${cells(row)}</tr>\n`)}</tbody></table></div>`;
}

export function countColumn<Row>(title: string, count: (row: Row) => number | null): Column<Row> {
  const cell = (row: Row): string => {
    const value = count(row);
    return value === null ? "–" : figure(value);
  };
  return { title, key: count, cell, kind: "number" };
}

export function scoreColumn<Row extends { readonly score: number | null }>(): Column<Row> {
  return {
    title: "DRY score",
    key: (row: Row): number | null => row.score,
    cell: (row: Row): Markup => scoreBar(row.score),
  };
}

/** A name that the class page can swap for `alias`, to be shown to a room. */
export function hideable(name: Content, alias: string): Markup {
  return html`<span class="private">${name}</span><span class="alias">${alias}</span>`;
}
