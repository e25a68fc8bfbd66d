// The pure core of `grade --similar`: from each submission's files to the pairs that are most alike, and why.
import { addTo, remembered } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { tokensIn } from "./align.js";
import { identityOf, readCode } from "./code.js";
import { matchesOf, type Reading, readingOf } from "./evidence.js";
import { viewsOf } from "./features.js";
import { likenessesOf, likenessOf, type Profile } from "./likeness.js";
import { closestFirst, closestMatches, clustersOf, type Edge, type Field, survey, UNPAIRED } from "./ranking.js";
import { Census, thingsIn } from "./rare.js";
import { Starter } from "./starter.js";
import { type Entry, thresholdOf } from "./threshold.js";
import type { Link, Pair, SimilarReport, Standing } from "./types.js";

/** How many of the closest pairs are listed unless told, beside those that join the clusters. */
const DEFAULT_PAIRS = 50;

export interface Entrant {
  readonly id: string;
  readonly name: string;
  /** Two that share one of these are by the same student or team, and are never paired. */
  readonly authors: readonly string[];
  readonly files: readonly DigestedFile[];
}

export interface Entrants {
  readonly students: readonly Entrant[];
  /** Compared with the students, and not with each other. */
  readonly earlier: readonly Entrant[];
  readonly starter: readonly DigestedFile[];
  readonly notCompared: string[];
}

export interface Comparison {
  readonly report: SimilarReport;
  /** This many of the pairs are the closest of all. The rest are listed because they join a cluster. */
  readonly leading: number;
  reading(id: string): Reading;
}

export function compare({ students, earlier, notCompared, ...given }: Entrants, mostPairs?: number): Comparison {
  const all = [...students, ...earlier];
  const starter = new Starter(given.starter);
  const census = new Census();
  const profiles = profilesOf(all, starter, census);
  const likenesses = likenessesOf(profiles);
  const related = relatedAmong(all);
  const field: Field = {
    students: students.length,
    size: all.length,
    rank: (a, b) =>
      a === b || Math.min(a, b) >= students.length || related[a]?.has(b) ? UNPAIRED : likenesses.rank(a, b),
  };
  const bar = thresholdOf(field, profiles);
  const threshold = bar.threshold ?? Number.POSITIVE_INFINITY;
  const { edges, histogram } = survey(field, mostPairs ?? DEFAULT_PAIRS);
  const clusters = clustersOf(field, threshold).map((links) => ({
    links,
    members: [...new Set(links.flatMap(({ a, b }) => [a, b]))].sort((a, b) => a - b),
  }));
  const groupSizes = new Map(clusters.flatMap(({ members }) => members.map((member) => [member, members.length])));
  const listed = mostPairs === undefined ? union([...edges, ...clusters.flatMap(({ links }) => links)]) : edges;

  const reading = remembered((at: number): Reading => readingOf(all[at].files, starter));
  const standing = (rank: number): Standing => ({ likeness: likenessOf(rank), standsOut: rank >= threshold });
  const link = ({ a, b, rank }: Edge): Link => ({ a: all[a].id, b: all[b].id, likeness: likenessOf(rank) });
  const pair = (edge: Edge): Pair => {
    const { a, b, rank } = edge;
    const identical = rank >= 1;
    const third = identical ? undefined : likenesses.through(a, b);
    return {
      ...link(edge),
      ...standing(rank),
      timesTypical: bar.typical ? Math.round((10 * likenessOf(rank)) / bar.typical) / 10 : null,
      identical,
      through: third === undefined ? null : all[third].id,
      ...matchesOf({ a: reading(a), b: reading(b) }, identical),
      rare: census.shared(reading(a).code, profiles[b].things, (rank >= threshold && groupSizes.get(a)) || 2),
    };
  };
  const similarity = {
    compared: students.length,
    notCompared,
    earlier: earlier.map(({ id, name }) => ({ id, name })),
    ...bar,
    histogram,
    clusters: clusters.map(({ members, links }) => ({
      members: members.map((at) => all[at].id),
      links: links.map(link),
    })),
    closest: closestMatches(field)
      .sort(closestFirst)
      .map(({ a, b, rank }) => ({ id: all[a].id, match: all[b].id, ...standing(rank) })),
  };
  const numbers = new Map(all.map(({ id }, at) => [id, at]));
  return {
    report: { similarity, pairs: listed.map(pair) },
    leading: edges.length,
    reading: (id) => reading(numbers.get(id) as number),
  };
}

/** What is kept of each submission. Its tokens are not: they are read again for the few whose code is shown. */
function profilesOf(
  all: readonly Entrant[],
  starter: Starter,
  census: Census,
): (Profile & Entry & { things: Int32Array })[] {
  const firsts = new Map<string, number>();
  return all.map(({ files }, at) => {
    const code = readCode(files);
    const key = identityOf(code);
    const identity = firsts.get(key) ?? at;
    firsts.set(key, identity);
    const things = thingsIn(code, starter.things);
    census.add(things);
    const features = viewsOf(code, starter.features);
    const statements = code.flatMap((file) => starter.ownStatements(file));
    const form = statements.reduce((sum, { shape }) => (sum + shape) | 0, 0);
    return { identity, form, features, things, tokens: tokensIn({ statements }) };
  });
}

/** For each entrant that shares an author with others, those others. */
function relatedAmong(all: readonly Entrant[]): (ReadonlySet<number> | undefined)[] {
  const works = new Map<string, number[]>();
  for (const [at, { authors }] of all.entries()) for (const author of authors) addTo(works, author, at);
  return all.map(({ authors }) => {
    const related = new Set(authors.flatMap((author) => works.get(author) ?? []));
    return related.size > 1 ? related : undefined;
  });
}

function union(edges: readonly Edge[]): Edge[] {
  return [...new Map(edges.map((edge) => [`${edge.a} ${edge.b}`, edge])).values()].sort(closestFirst);
}
