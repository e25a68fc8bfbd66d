// The merger: spans → matches of two copies → groups of n → the repeats worth reporting.
import type { ExpressionSpan } from "../detectors/expressions.js";
import type { Spans } from "../detectors/spans.js";
import { expressionGroups } from "./expression-groups.js";
import { gatherGroups } from "./groups.js";
import { growMatches } from "./matches.js";
import type { Group } from "./region.js";
import { type Repeat, selectRepeats } from "./select.js";
import type { Workbench } from "./workbench.js";

export function mergeSpans(
  bench: Workbench,
  spans: readonly Spans[],
  expressions: readonly ExpressionSpan[],
  isLargeEnough: (group: Group) => boolean,
): Repeat[] {
  const groups = gatherGroups(bench, growMatches(bench, spans)).concat(expressionGroups(bench, expressions));
  return selectRepeats(bench.corpus, groups.filter(isLargeEnough));
}
