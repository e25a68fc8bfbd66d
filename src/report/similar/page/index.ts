import { SIMILAR_SCRIPT, SIMILAR_STYLE } from "virtual:page-assets";
import { counted } from "../../../data/figures.js";
import type { Comparison } from "../../../grade/similar/compare.js";
import type { GradeReport } from "../../../grade/types.js";
import { type Addition, inert } from "../../html/page.js";
import { context, type Person, pairCount, peopleOf } from "../wording.js";
import { type Author, carrierId, type PairData, pairId } from "./data.js";
import { Overview, teaser } from "./overview.js";
import { both, layOut } from "./panels.js";

/** What the class page gains. It has a script and a style of its own, so no feedback page holds a word of it. */
export function similarPage(report: GradeReport, comparison: Comparison): Addition {
  const person = peopleOf(report, comparison.report.similarity);
  return {
    card: teaser(comparison.report),
    views: new Overview(comparison.report, person).view(),
    data: dataOf(comparison, person),
    names: comparison.report.similarity.earlier.flatMap(({ id, name }) => [id.slice(id.indexOf("/") + 1), name]),
    script: SIMILAR_SCRIPT,
    style: SIMILAR_STYLE,
  };
}

function* dataOf({ report, reading, leading }: Comparison, person: (id: string) => Person): Iterable<string> {
  const carrier = (id: string, data: PairData | Author): string =>
    `<script type="application/json" id="${carrierId(id)}">${inert(data)}</script>\n`;
  const authors = new Map(
    [...new Set(report.pairs.flatMap(({ a, b }) => [a, b]))].map((id, at) => [id, `author${at}`]),
  );
  const all = counted(pairCount(report.similarity), "pair");
  for (const [index, pair] of report.pairs.entries()) {
    yield carrier(pairId(index), {
      ...layOut(both((side) => reading(pair[side]))),
      pair,
      rank: index < leading ? `It is number ${index + 1} of ${all}.` : "",
      authors: both((side) => authors.get(pair[side]) as string),
      third: pair.through === null ? undefined : person(pair.through),
      context: context(report.similarity).join(" "),
    });
  }
  for (const [id, element] of authors) {
    const sources = reading(id).code.map(({ source: { path, language, text, cells } }) => ({
      path,
      language,
      text,
      cells,
    }));
    yield carrier(element, { ...person(id), sources });
  }
}
