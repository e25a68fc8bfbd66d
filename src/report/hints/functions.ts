import { counted } from "../../data/figures.js";
import type { Obstacle } from "../../data/obstacle.js";
import type { NewFunction, Plan } from "../../data/plan.js";
import { contrasted, listedCode } from "../obstacle-text.js";
import { classParameterText } from "./classes.js";
import { alternatives, holesOf, meansOf } from "./phrases.js";

const DOES = {
  swap: "swaps two values",
  maximum: "finds the largest",
  minimum: "finds the smallest",
  sum: "adds up the elements",
  fill: "fills an array",
};

/** "Move …, into one function, and call it …". */
function opening(
  { of, isLadder, hosts, areFunctions, areApart, idiom, stretches = [], phrase }: NewFunction,
  plan: Plan,
): string {
  const names = [...new Set(hosts)];
  const count = plan.copies.length;
  const traits = [...(idiom ? [DOES[idiom]] : []), ...(areApart ? ["these files share"] : [])];
  const home = `one ${meansOf(plan).routine}${traits.map((trait) => ` that ${trait}`).join(" and")}`;
  const places =
    names.length > 1 ? `from ${listedCode(names)}` : count === 2 ? "in both places" : `in all ${count} places`;
  if (phrase || plan.isExpression)
    return `Give ${listedCode([phrase ?? plan.lead])} a name, as ${home}, and call it ${places}.`;
  const lines = stretches.map(
    ({ startLine, endLine, lead }) =>
      `${startLine < endLine ? `lines ${startLine}-${endLine}` : `line ${startLine}`} (from ${listedCode([lead])})`,
  );
  if (lines.length > 1)
    return `Move ${lines.slice(0, -1).join(", ")} and ${lines.at(-1)} each into ${home}, and call those ${places}.`;
  if (lines.length > 0) return `Move ${lines[0]} into ${home}, and call it ${places}.`;
  if (isLadder) return `Move what these branches do into ${home}, and call it from each.`;
  if (areFunctions)
    return `Move ${of === "part" ? "what is alike in" : "the body of"} ${listedCode(names.length > 1 ? names : []) || "these functions"} into ${home}, and have each call it.`;
  return `Move the code that begins with ${listedCode([plan.lead])} into ${home}, and call it ${places}.`;
}

function passing({ crowd, results, moving }: NewFunction, plan: Plan): string {
  const holes = holesOf(
    { ...plan, holes: moving },
    "literal",
    "value",
    ...(meansOf(plan).passesNames ? (["callee"] as const) : []),
  ).filter(({ values }) => !values.some((value) => results.includes(value)));
  const gather =
    crowd.length > 0
      ? ` It reads many variables (${listedCode(crowd)}), so first gather those that belong together in one ${meansOf(plan).record}.`
      : "";
  return (holes.length > 0 ? ` Pass in what differs: ${alternatives(holes)}.` : "") + gather;
}

function returning({ results }: NewFunction, plan: Plan): string {
  const { severalResults } = meansOf(plan);
  if (results.length <= 1) return results.length === 0 ? "" : ` Have it return ${listedCode(results)}.`;
  if (severalResults) return ` Have it hand back ${listedCode(results)} ${severalResults}.`;
  return ` Keep ${listedCode(results)} in fields, or in one small object that it returns.`;
}

/** What to do about code that differs in more than a value. */
function choosing({ kind, code }: Obstacle, plan: Plan): string {
  const { as, isLight } = meansOf(plan).passesFunctions;
  const either = contrasted(code, "or");
  const how = isLight ? `as ${as}` : `as ${as}, or as a flag that chooses`;
  if (kind === "callee" || kind === "method") return ` Pass it what to call, ${either}, ${how}.`;
  if (kind === "field")
    return ` Pass it the field to read, ${either}, ${how}; a field that it sets is better set by the caller, from its result.`;
  if (kind === "type") return ` Give it one type that can hold ${contrasted(code)}, or keep one version for each.`;
  if (kind === "reordered") return " First put the statements of all copies in the same order.";
  if (kind === "extra")
    return ` Only some copies have ${either}: if the others must do without it, leave it with the caller.`;
  if (kind === "statement") return ` Let a parameter choose between ${contrasted(code)}.`;
  return isLight
    ? ` Pass it the part that differs, ${either}, ${how}.`
    : ` Let a parameter choose between ${contrasted(code)}.`;
}

/** What to do about what ties the copies to their place. */
function untying({ kind, code }: Obstacle, plan: Plan, isLadder: boolean = false): string {
  if (kind === "jump") return ` Leave the ${listedCode(code)} to the caller, and let the result say whether it is due.`;
  if (kind === "generator") return ` Call it with \`${meansOf(plan).yields?.relay}\`, since it will be a generator.`;
  if (kind === "static") return ` Keep the ${listedCode(code)} variables where they are, and pass them in.`;
  return isLadder
    ? " Leave the conditions where they are."
    : " Let its result tell the caller whether to go on with the `else`.";
}

export function newFunctionText(remedy: NewFunction, plan: Plan): string {
  const { of, hosts, areApart, obstacle, tie, classes, general, stretches, phrase } = remedy;
  if (of === "classes")
    return `Write one class in place of these${areApart ? ", in a file of its own" : ""}, and give its objects what differs.`;
  if (general)
    return `Let ${listedCode(hosts.filter((name) => name !== general))} only call \`${general}\`, with their own values for its extra parameters: it is the same code, made general. If it calls itself, it must pass those on.`;
  if (of === "recursion")
    return `Write one function in place of ${listedCode(hosts)}, with parameters for what differs, and pass those on when it calls itself.`;
  const start = opening(remedy, plan);
  if (phrase) return `${start} The code around it differs, and stays where it is.`;
  if (stretches) {
    const results = stretches.length === 1 ? stretches[0].results : [];
    const passed = passing({ ...remedy, results, crowd: [], moving: stretches.flatMap(({ holes }) => holes) }, plan);
    const returns = stretches.some((one) => one.returns)
      ? untying({ kind: "jump", code: ["return"] }, plan)
      : returning({ ...remedy, results }, plan);
    return `${start}${passed}${returns} The rest differs, and stays where it is.`;
  }
  const more = (remedy.obstacles ?? 1) - 1;
  const further =
    more > 0
      ? ` The copies differ like that in ${counted(more, "more place")}, so compare them line by line first.`
      : "";
  const differs = passing(remedy, plan) + (obstacle && obstacle !== tie ? choosing(obstacle, plan) + further : "");
  return (
    start +
    (classes ? classParameterText(classes, plan) : "") +
    differs +
    (tie ? untying(tie, plan, remedy.isLadder) : of === "statements" ? returning(remedy, plan) : "")
  );
}
