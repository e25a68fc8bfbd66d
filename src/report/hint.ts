// A block's plan in words. Every hint begins with what to do, in the program's own names.

import type { Plan, Remedy } from "../data/plan.js";
import type { Block } from "../data/report.js";
import { wordsIn } from "../languages/tree.js";
import { classBranchesText, inheritedText, superclassText } from "./hints/classes.js";
import { newFunctionText } from "./hints/functions.js";
import { alternatives, holesOf, inParentheses, meansOf } from "./hints/phrases.js";
import { listedCode } from "./obstacle-text.js";

type Of<Kind> = Extract<Remedy, { kind: Kind }>;

export function hintOf({ plan, linesToSave, partOf }: Block): string {
  const closest = plan.isForClosest
    ? ` Start with the ${plan.copies.length} copies that are closest; the others differ more.`
    : "";
  const lesson = partOf ? " It is one more part of the same move." : "";
  return (
    remedyText(plan, partOf !== undefined) +
    lesson +
    closest +
    (linesToSave === 1 ? "" : ` Saves about ${linesToSave} lines.`)
  );
}

function remedyText(plan: Plan, isSequel: boolean): string {
  const { remedy, lead } = plan;
  switch (remedy.kind) {
    case "call":
      return remedy.of === "inherited" ? inheritedText(remedy, plan) : callText(remedy, plan);
    case "library":
      return `Use ${listedCode(remedy.calls)} in place of ${remedy.of === "swap" ? "the three assignments" : "the loop"} in each copy: the language has this already.`;
    case "variable":
      return `Work ${listedCode([lead])} out once, keep it in a variable, and use that in all ${plan.copies.length} places.`.replace(
        "all 2",
        "both",
      );
    case "merge":
      return mergeText(remedy, plan);
    case "hoist":
      return remedy.of === "end"
        ? `Move the code from ${listedCode([lead])} on below the branches, and write it once: every branch ends with it.`
        : `Move the code from ${listedCode([lead])} on above the branches, provided that it does not change what they test: every branch begins with it.`;
    case "select":
      if (remedy.of === "classes") return classBranchesText(remedy.classes, plan);
      if (remedy.of === "statements")
        return `Write this code once, in place of the branches, and test their condition only where they differ${inParentheses(alternatives(remedy.choices))}.`;
      return `Let the branches choose only what differs${inParentheses(alternatives(remedy.choices))}, and write the rest once.`;
    case "table":
      return tableText(remedy, plan);
    case "loop":
      return loopText(remedy, plan);
    case "superclass":
      return superclassText(remedy, isSequel);
    case "template":
      return `Write one ${remedy.of} template in place of these copies, with a type parameter for ${alternatives(holesOf(plan, "type"))}.`;
    case "function":
      if (remedy.of === "text") return "Write it once, and refer to it from each place.";
      return "hosts" in remedy
        ? newFunctionText(remedy, plan)
        : `Move what these branches do into one ${meansOf(plan).routine}, and call it from each. Keep their conditions.`;
  }
}

function callText({ of, callee }: Exclude<Of<"call">, { of: "inherited" }>, plan: Plan): string {
  const { delegation, readOnly } = meansOf(plan);
  const twin = callee ? `\`${callee}\`` : "of these functions";
  const isReadOnly = holesOf(plan, "signature").some(({ values }) =>
    values.some((value) => wordsIn(value).includes(readOnly ?? "")),
  );
  const delegating = `\`${delegation?.code(callee)}\` ${delegation?.place === "body" ? "as the first statement" : "after the parameters"}`;
  return {
    function: `Call \`${callee}\` in place of the other ${plan.copies.length > 2 ? "copies" : "copy"}: it already does this.`,
    overload: `Let one \`${callee}\` call the other, the one whose parameters cover both, in place of repeating its code.`,
    twin: `Keep one ${twin}${isReadOnly ? `, such as the \`${readOnly}\` one,` : ""} if it can serve all callers; otherwise move the body into a function that both call.`,
    namesake: `Keep one \`${callee}\`, and use it from the other files: each has its own copy.`,
    constructor: `Call the constructor of \`${callee}\` that already does this, with ${delegating}.`,
    constructors: `Let the most general constructor of \`${callee}\` do the work, and have the others call it, with ${delegating}.`,
  }[of];
}

function mergeText(remedy: Of<"merge">, plan: Plan): string {
  if (remedy.of === "classes") return classBranchesText(remedy.classes, plan);
  const { or, catchesOneType } = meansOf(plan);
  const care =
    "areNeighbours" in remedy && !remedy.areNeighbours ? " Mind the order of those that stand between them." : "";
  return {
    conditions: `Join the conditions of these branches with \`${or}\`, since they all do the same.${care}`,
    ifs: `Join these conditions with \`${or}\` in one \`if\`, unless the body has to run once for each that holds.`,
    cases: "Put the labels of these cases together, above one copy of the code that they share.",
    handlers: catchesOneType
      ? "Catch a base class of these exceptions in one handler, since all do the same."
      : `Name all these exceptions in one handler, since they are handled alike.${care}`,
    all: "Write this code once, in place of the whole `if`: every branch does the same, so the test decides nothing.",
    neighbours: `Join the conditions of the neighbouring branches that do the same with \`${or}\`.`,
    "tested value":
      "Write one branch for all these values, and use the variable that is tested in place of each value.",
  }[remedy.of];
}

function tableText(remedy: Of<"table">, plan: Plan): string {
  const { list, map } = meansOf(plan) ?? {};
  if (remedy.of === "scattered")
    return `Put the values that differ (${alternatives(holesOf(plan, "literal"))}) in one table, and write one ${meansOf(plan).routine} that looks them up. Call it once in place of each group of these branches.`;
  if (remedy.of === "actions")
    return `Put what each branch tests and does${inParentheses(alternatives(plan.holes))} in a table, one row for each with its action as ${meansOf(plan).passesFunctions.as}, and go through the rows in one loop.`;
  if (!("names" in remedy)) {
    const values = inParentheses(
      listedCode(
        (
          plan.holes.findLast(({ values }) => Number.isNaN(Number(values[0]))) ??
          plan.holes[remedy.of === "rounds" ? 0 : 1]
        )?.values ?? [],
      ),
    );
    return remedy.of === "branches"
      ? `Put the values that differ${values} in a table, one row for each case, and look up the row in place of the branches.`
      : `Put the values that differ${values} in a table, one row for each round, and write the code once, in a loop over it.`;
  }
  return remedy.of === "branch variables"
    ? `Keep ${listedCode(remedy.names)} in one ${map}, and pick the entry by its ${map === list ? "index" : "key"}, so that the branches' code is written once.`
    : `Keep ${listedCode(remedy.names)} in one ${list}, and write the code once, in a loop over it.`;
}

function loopText(remedy: Of<"loop">, { copies, holes, lead }: Plan): string {
  const once = "Write this code once, in a loop";
  switch (remedy.of) {
    case "operands":
      return `Work these parts of the expression out in a loop${holes.length > 0 ? ` over ${listedCode(holes[0].values)}` : ""}: each has the form ${listedCode([lead])}.`;
    case "tests":
      return `Write one range or formula that covers all these tests, or else loop over a table of their values: each has the form ${listedCode([lead])}.`;
    case "cases":
      return "Write one loop in place of these cases: each falls through into the next, so the value only says how often the code runs.";
    case "times":
      return `${once} that runs ${copies.length} times.`;
    case "values":
      return `${once} over ${listedCode(holes[0].values)}.`;
    case "numbers":
      return `${once} that counts from ${remedy.first} to ${remedy.last}${Math.abs(remedy.step) === 1 ? "" : ` in steps of ${Math.abs(remedy.step)}`}.`;
  }
}
