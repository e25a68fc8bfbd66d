import type { Pair, Place, SimilarReport } from "../../grade/similar/types.js";
import type { GradeReport } from "../../grade/types.js";
import { inChunks } from "../chunks.js";
import { flow, prose } from "../flow.js";
import { palette, type TerminalOptions } from "../terminal.js";
import { placeText } from "../wording.js";
import {
  CAUTION,
  clusterTitle,
  context,
  holdersText,
  labelOf,
  likenessText,
  pairFinder,
  partName,
  peopleOf,
  standingText,
  verdict,
} from "./wording.js";

/** Only this many clusters have their closest pair explained. */
const MOST_EXPLAINED = 10;
/** Of each pair. The page and the JSON have more. */
const MOST_FUNCTIONS = 3;
const MOST_RARE = 4;
const LABEL_WIDTH = 14;

/** The part of the text report that follows the scores. It names only pairs that stand out, unless `listsAll`. */
export function similarText(
  report: GradeReport,
  { similarity, pairs }: SimilarReport,
  { colour, columns }: TerminalOptions,
  listsAll: boolean,
): Iterable<string> {
  const { bold, dim } = palette(colour);
  const person = peopleOf(report, similarity);
  const label = (id: string): string => labelOf(person(id));
  const indexOf = pairFinder(pairs);
  const say = (text: string, indent = ""): string[] => flow(prose(text), columns, indent);
  const explain = (pair: Pair): string[] => [
    ...flow(prose(`${label(pair.a)} and ${label(pair.b)}`, bold), columns, "  "),
    ...say(standingText(pair), "    "),
    ...evidenceOf(pair, label).flatMap(([title, text]) =>
      flow(prose(text), columns, `    ${title}`.padEnd(LABEL_WIDTH), dim),
    ),
  ];

  const lines = [
    "",
    bold("Likeness between submissions"),
    ...say([verdict(similarity), ...context(similarity)].join(" ")),
  ];
  for (const [index, cluster] of similarity.clusters.entries()) {
    lines.push("", bold(clusterTitle(cluster, index)));
    if (cluster.members.length > 2) lines.push(...say(cluster.members.map(label).join(", "), "  "));
    for (const [at, { a, b, likeness }] of cluster.links.entries()) {
      const pair = listsAll ? undefined : pairs[indexOf(a, b) ?? -1];
      if (pair && at === 0 && index < MOST_EXPLAINED) lines.push(...explain(pair));
      else lines.push(...say(`${label(a)} and ${label(b)}: likeness ${likenessText(likeness)}${shares(pair)}`, "  "));
    }
  }
  if (listsAll && pairs.length > 0) lines.push("", bold("The closest pairs"));
  for (const pair of listsAll ? pairs : []) lines.push(...explain(pair));
  if (listsAll || similarity.clusters.length > 0)
    lines.push("", ...say(`${CAUTION} --format html shows it side by side.`));
  return inChunks(lines, "\n");
}

function shares(pair?: Pair): string {
  return pair ? `, ${pair.matched.a}% and ${pair.matched.b}% matched` : "";
}

function evidenceOf({ a, b, matched, through, functions, rare }: Pair, label: (id: string) => string): string[][] {
  const place = (part: Place): string => `${partName(part)} at ${placeText(part)}`;
  return [
    ["Matched", `${matched.a}% of the code of ${label(a)}, ${matched.b}% of that of ${label(b)}`],
    ...(through === null ? [] : [["Third", `both are closer to ${label(through)}`]]),
    ...functions
      .slice(0, MOST_FUNCTIONS)
      .map((match) => ["Function", `${place(match.a)} and ${place(match.b)}, distance ${match.distance.toFixed(2)}`]),
    ...rare.slice(0, MOST_RARE).map((thing) => ["Rare", `${thing.kind} ${thing.text} (${holdersText(thing)})`]),
  ];
}
