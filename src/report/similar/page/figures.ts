// The histogram of all pairs, and the picture of a cluster.
import { addTo } from "../../../data/collections.js";
import { counted } from "../../../data/figures.js";
import type { Cluster, Link, Similarity } from "../../../grade/similar/types.js";
import { html, type Markup } from "../../html/markup.js";
import { likenessText, pairCount } from "../wording.js";

const TICKS = [0, 0.2, 0.4, 0.6, 0.8, 1];
/** A longer count does not fit over its column. */
const MOST_LABELLED = 999;
const RADIUS = 38;
const LARGEST_DOT = 9;
/** A smaller dot cannot hold its number. */
const NUMBERED_DOT = 5;

export function histogramView(similarity: Similarity): Markup {
  const { histogram, threshold } = similarity;
  const height = (count: number): number => Math.log10(count) + 0.3;
  const tallest = height(Math.max(...histogram.map(({ count }) => count)));
  const columns = histogram.map(({ from, to, count }): Markup => {
    const label = `${from.toFixed(3)} to ${to.toFixed(3)}: ${counted(count, "pair")}`;
    const column = html`<b>${count <= MOST_LABELLED && count}</b><i class="column" style="--share:${(height(count) / tallest).toFixed(3)}"></i>`;
    return html`<li class="${threshold !== null && (from + to) / 2 >= threshold ? "hue0" : "none"}" aria-label="${label}" title="${label}">${count > 0 && column}</li>`;
  });
  const line =
    threshold !== null &&
    html`<span class="threshold" style="left:${(100 * threshold).toFixed(1)}%">stands out from ${likenessText(threshold)}</span>`;
  return html`<figure class="histogram of-pairs"><div>${line}<ol>${columns}</ol></div>
    <div class="edges" aria-hidden="true">${TICKS.map((tick) => html`<span style="left:${100 * tick}%">${tick}</span>`)}</div>
    <figcaption>All ${counted(pairCount(similarity), "pair")} by likeness. The heights are logarithmic, so that a single pair shows.</figcaption></figure>`;
}

/** The members in the order of a walk along the links. On a circle in that order, no two links cross. */
export function walkOf({ links }: Cluster): string[] {
  const neighbours = new Map<string, string[]>();
  for (const { a, b } of links) {
    addTo(neighbours, a, b);
    addTo(neighbours, b, a);
  }
  const walk = new Set<string>();
  for (const stack = [links[0].a]; stack.length > 0; ) {
    const id = stack.pop() as string;
    walk.add(id);
    for (const other of neighbours.get(id)?.toReversed() ?? []) if (!walk.has(other)) stack.push(other);
  }
  return [...walk];
}

/** A dot for each of `numbers`, hollow for earlier work, and a line for each link, the thicker the closer. */
export function clusterPicture(
  links: readonly Link[],
  numbers: ReadonlyMap<string, number>,
  earlier: ReadonlySet<string>,
): Markup {
  const dot = Math.min(LARGEST_DOT, (2.6 * RADIUS) / numbers.size);
  const point = (id: string): string[] => {
    const angle = (2 * Math.PI * ((numbers.get(id) as number) - 1)) / numbers.size;
    return [Math.cos(angle), Math.sin(angle)].map((part) => (50 - RADIUS * part).toFixed(1));
  };
  const lines = links.map(
    ({ a, b, likeness }) =>
      html`<path d="M${point(a).join(" ")}L${point(b).join(" ")}" stroke-width="${((dot * likeness) / 1.5).toFixed(1)}"/>`,
  );
  const dots = [...numbers].map(([id, number]): Markup => {
    const [x, y] = point(id);
    return html`<g class="${earlier.has(id) && "earlier"}"><circle cx="${x}" cy="${y}" r="${dot.toFixed(1)}"/>${dot >= NUMBERED_DOT && html`<text x="${x}" y="${y}" font-size="${(1.2 * dot).toFixed(1)}">${number}</text>`}</g>`;
  });
  return html`<svg viewBox="${numbers.size > 2 ? "0 0 100 100" : "0 35 100 30"}" aria-hidden="true">${lines}${dots}</svg>`;
}
