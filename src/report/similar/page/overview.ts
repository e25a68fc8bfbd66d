// The class's likeness at a glance: the histogram, the clusters, the closest pairs and each student's closest match.

import { figure } from "../../../data/figures.js";
import type { Closest, Cluster, Pair, SimilarReport, Standing } from "../../../grade/similar/types.js";
import { type Content, html, type Markup } from "../../html/markup.js";
import { type Column, table } from "../../html/widgets.js";
import {
  CAUTION,
  clusterTitle,
  context,
  likenessText,
  type Person,
  pairCount,
  pairFinder,
  verdict,
} from "../wording.js";
import { OVERVIEW_ID, pairId } from "./data.js";
import { clusterPicture, histogramView, walkOf } from "./figures.js";
import { nameView } from "./names.js";

/** The one card that the class's own view gains. */
export function teaser({ similarity }: SimilarReport): Markup {
  return html`<section class="card"><header><h2>Likeness between submissions</h2>
    <a href="#${OVERVIEW_ID}">See the comparison</a></header><p>${verdict(similarity)}</p></section>`;
}

export class Overview {
  private readonly indexOf: ReturnType<typeof pairFinder>;
  private readonly earlier: ReadonlySet<string>;

  constructor(
    private readonly report: SimilarReport,
    private readonly person: (id: string) => Person,
  ) {
    this.indexOf = pairFinder(report.pairs);
    this.earlier = new Set(report.similarity.earlier.map(({ id }) => id));
  }

  view(): Markup {
    const { similarity } = this.report;
    const { notCompared } = similarity;
    const left = notCompared.map((id, at) => html`${at > 0 && ", "}${this.name(id)}`);
    return html`<div id="${OVERVIEW_ID}"><nav class="scripted" aria-label="Likeness"><a href="#class">← Class report</a></nav>
      <header class="hero"><div><h1>Likeness between submissions</h1>
      <p class="verdict">${verdict(similarity)}</p><p class="lede">${context(similarity).join(" ")}</p></div></header>
      ${pairCount(similarity) > 0 && this.findings()}
      ${notCompared.length > 0 && html`<section class="card"><details><summary>Not compared</summary><p>${left}</p></details></section>`}</div>
      <div id="pair"><nav aria-label="Pairs"><a href="#${OVERVIEW_ID}">← All pairs</a>
      <a id="pair-previous">Previous</a><a id="pair-next">Next</a><button type="button" id="pair-print">Print</button></nav>
      <div id="pair-evidence"></div></div>`;
  }

  /** The tables are folded: some pairs are always the closest, and a list of names would suggest more than that. */
  private findings(): Markup {
    const { similarity, pairs } = this.report;
    const clusters = similarity.clusters.map((cluster, index) => this.cluster(cluster, index));
    return html`<section class="card"><h2>All pairs</h2>${histogramView(similarity)}</section>
      ${
        clusters.length > 0 &&
        html`<section class="card"><h2>Clusters</h2><p>${CAUTION}</p>
        <p class="aside">A dot is a submission${this.earlier.size > 0 && ", hollow if it is of an earlier year"}. The lines are the closest pairs that join them, the thicker the closer.</p>
        <div class="clusters">${clusters}</div></section>`
      }
      <section class="card"><details><summary>The closest pairs (${figure(pairs.length)})</summary>
      <p class="aside">Every class has its closest pairs. Those that do not stand out show how alike ordinary work is.</p>
      ${table("Pairs", this.pairColumns(), pairs)}</details></section>
      <section class="card"><details><summary>Each student's closest match</summary>
      <input class="scripted" type="search" autocomplete="off" placeholder="Find a student" aria-label="Find a student's match"><p class="aside" role="status"></p>
      ${table("Closest matches", this.matchColumns(), similarity.closest)}</details></section>`;
  }

  private name(id: string): Markup {
    return nameView(this.person(id));
  }

  /** `content`, as a link if the page has the pair's evidence. */
  private linked(a: string, b: string, content: Content): Content {
    const index = this.indexOf(a, b);
    return index === undefined ? content : html`<a href="#${pairId(index)}">${content}</a>`;
  }

  private cluster(cluster: Cluster, index: number): Markup {
    const walk = walkOf(cluster);
    const numbers = new Map(walk.map((id, at) => [id, at + 1]));
    const links = cluster.links.map(({ a, b, likeness }): Markup => {
      const ends = [a, b].map((id) => numbers.get(id) as number).sort((one, other) => one - other);
      const measure = likeness === 1 ? "identical" : likenessText(likeness);
      return html`<li>${this.linked(a, b, `${ends.join(" and ")}: ${measure}`)}</li>`;
    });
    return html`<figure class="hue0"><h3>${clusterTitle(cluster, index)}</h3>${clusterPicture(cluster.links, numbers, this.earlier)}
      <ol>${walk.map((id) => html`<li>${this.name(id)}</li>`)}</ol><ul>${links}</ul></figure>`;
  }

  private pairColumns(): Column<Pair>[] {
    const share = (title: string, side: "a" | "b"): Column<Pair> => ({
      title,
      key: ({ matched }) => matched[side],
      cell: ({ matched }) => `${matched[side]}%`,
      kind: "number",
    });
    return [
      { title: "Pair", cell: ({ a, b }) => this.linked(a, b, html`${this.name(a)} and ${this.name(b)}`) },
      share("Matched, of the first", "a"),
      share("Of the second", "b"),
      ...STANDING_COLUMNS,
    ];
  }

  private matchColumns(): Column<Closest>[] {
    return [
      { title: "Student", key: ({ id }) => this.person(id).name, cell: ({ id }) => this.name(id) },
      { title: "Closest match", cell: ({ id, match }) => this.linked(id, match, this.name(match)) },
      ...STANDING_COLUMNS,
    ];
  }
}

const STANDING_COLUMNS: readonly Column<Standing>[] = [
  {
    title: "Likeness",
    key: ({ likeness }) => likeness,
    cell: ({ likeness }) => likenessText(likeness),
    kind: "number",
  },
  {
    title: "In this class",
    cell: ({ standsOut }) => (standsOut ? "stands out" : html`<span class="aside">not unusual</span>`),
  },
];
