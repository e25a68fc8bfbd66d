// What the text and the page both say. The words describe likeness, and never its cause.
import { sumOf } from "../../data/collections.js";
import { counted, figure } from "../../data/figures.js";
import type { Cluster, Pair, Place, RareThing, Similarity } from "../../grade/similar/types.js";
import type { GradeReport } from "../../grade/types.js";

export const CAUTION =
  "Likeness does not show how it came about, or who wrote first: a lecture, a tutor, a website or permitted teamwork can all cause it. Read the code before you draw a conclusion.";
const SHORT = "These programs are short, and short programs often come out alike by themselves.";
const FEW = "There are too few different programs to show what is typical of this assignment.";

/** Rounded down, so that only identical code reads as 1. */
export function likenessText(likeness: number): string {
  return (Math.floor(likeness * 100 + 1e-6) / 100).toFixed(2);
}

export function pairCount({ histogram }: Similarity): number {
  return sumOf(histogram, ({ count }) => count);
}

/** The finding, in one sentence. */
export function verdict(similarity: Similarity): string {
  const { clusters, closest, compared } = similarity;
  if (pairCount(similarity) === 0) return "There are no two submissions to compare.";
  if (clusters.length === 0) return "No two submissions are unusually alike.";
  const students = closest.filter(({ standsOut }) => standsOut).length;
  const verb = students === 1 ? "is" : "are";
  return `${figure(students)} of ${counted(compared, "submission")} ${verb} unusually like another, in ${counted(clusters.length, "cluster")}.`;
}

/** What a reader needs to weigh the verdict. */
export function context(similarity: Similarity): string[] {
  const { typical, threshold, short, earlier, notCompared } = similarity;
  const sentences = [
    typical === null ? FEW : `A student's closest match typically has a likeness of ${likenessText(typical)}.`,
    threshold === null
      ? "The whole class is so alike that no pair can stand out."
      : `Identical code has 1, and a pair stands out from ${likenessText(threshold)}.`,
    short && SHORT,
    earlier.length > 0 && `The class was also compared with ${counted(earlier.length, "earlier submission")}.`,
  ];
  const left =
    notCompared.length > 0 &&
    `Not compared, for too little code of their own: ${counted(notCompared.length, "submission")}.`;
  return [...(pairCount(similarity) > 0 ? sentences : []), left].filter((sentence) => sentence !== false);
}

/** How unusual the pair is in this class. */
export function standingText({ likeness, identical, timesTypical, standsOut }: Pair): string {
  const times = timesTypical === null ? "" : `, ${timesTypical.toFixed(1)} times that of a typical closest match`;
  const measure = identical ? "The code is identical, token for token" : `Likeness ${likenessText(likeness)}${times}`;
  return `${measure}.${standsOut ? "" : " That is not unusual in this class."}`;
}

export function partName({ name }: Pick<Place, "name">): string {
  return name ?? "(outside functions)";
}

export function holdersText({ holders }: RareThing): string {
  return holders === 2 ? "only these two" : `${figure(holders)} submissions`;
}

export function clusterTitle({ members }: Cluster, index: number): string {
  return `Cluster ${index + 1}: ${counted(members.length, "submission")}`;
}

export interface Person {
  readonly id: string;
  readonly name: string;
  /** What stands for the name when names are hidden. */
  readonly alias: string;
}

/** Gives whom an id stands for, in this year or an earlier one. */
export function peopleOf({ submissions }: GradeReport, { earlier }: Similarity): (id: string) => Person {
  const people = new Map<string, Person>();
  for (const [at, { id, name }] of submissions.entries()) {
    people.set(id, { id, name, alias: `Student ${at + 1}` });
  }
  for (const [at, { id, name }] of earlier.entries())
    people.set(id, { id, name: id.endsWith(`/${name}`) ? id : name, alias: `Earlier work ${at + 1}` });
  return (id: string): Person => people.get(id) as Person;
}

export function labelOf({ id, name }: Person): string {
  return id === name ? name : `${name} (${id})`;
}

/** Gives the index of two ids' pair, in either order, if it is listed. */
export function pairFinder(pairs: readonly Pair[]): (a: string, b: string) => number | undefined {
  const key = (...ids: string[]): string => JSON.stringify(ids.sort());
  const indices = new Map(pairs.map(({ a, b }, at) => [key(a, b), at]));
  return (a: string, b: string): number | undefined => indices.get(key(a, b));
}
