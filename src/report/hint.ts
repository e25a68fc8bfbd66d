// A block's plan in words.
import type { Obstacle } from "../data/obstacle.js";
import type { NewFunction, Plan, Remedy, Sort } from "../data/plan.js";
import type { Block } from "../data/report.js";
import { languageNamed } from "../languages/index.js";
import type { Means } from "../languages/means.js";
import { listedCode, obstacleText } from "./obstacle-text.js";

type Of<Kind> = Extract<Remedy, { kind: Kind }>;

export function hintOf({ plan, linesToSave }: Block): string {
  const closest = plan.isForClosest
    ? `Start with the ${plan.copies.length} copies that are closest; the others differ more. `
    : "";
  return closest + remedyText(plan) + (linesToSave === 1 ? "" : ` Saves about ${linesToSave} lines.`);
}

function remedyText(plan: Plan): string {
  const { remedy, holes } = plan;
  const means = languageNamed(plan.language)?.means;
  switch (remedy.kind) {
    case "call":
      return callText(remedy, means);
    case "merge":
      return mergeText(remedy, means);
    case "hoist":
      return remedy.of === "end"
        ? "Every branch ends with this code. Write it once, after the `if`."
        : "Every branch begins with this code. Write it once, before the `if`, provided that it does not change the condition.";
    case "select":
      if (remedy.of === "values")
        return `Let each branch only choose what differs (${listedCode(holes[0].values)}), and write the rest once, after the \`if\`.`;
      return `These branches do nearly the same thing. ${remedy.obstacle ? `${sentence(remedy.obstacle)} ` : ""}Only what differs needs to be in the branches.`;
    case "table":
      return tableText(remedy, means);
    case "loop":
      return loopText(remedy, plan);
    case "template":
      return `The types differ (${listedCode(rowsOf(plan, "type")[0])}). Write it once, as a ${remedy.of} template.`;
    case "function":
      return functionText(remedy, plan);
  }
}

const sentence = (obstacle: Obstacle): string =>
  `${obstacleText(obstacle).replace(/^./, (first) => first.toUpperCase())}.`;

const rowsOf = ({ holes }: Plan, ...sorts: Sort[]): (readonly string[])[] =>
  holes.filter(({ sort }) => sorts.includes(sort)).map(({ values }) => values);

function callText({ of, callee }: Of<"call">, means: Means | undefined): string {
  if (of === "function") return `The function \`${callee}\` already does this. Call it instead of repeating its code.`;
  if (of === "namesake")
    return `\`${callee}\` is defined in each of these files. Keep one, and use it from the others.`;
  const place = means?.delegation?.place === "body" ? "as their first statement" : "after their parameters";
  return `These constructors do nearly the same work. Let the most general one do it, and the others call it, with \`${means?.delegation?.code(callee)}\` ${place}.`;
}

function mergeText(remedy: Of<"merge">, means: Means | undefined): string {
  switch (remedy.of) {
    case "conditions":
      return `These branches do the same thing. Join their conditions with \`${means?.or}\`${remedy.areNeighbours ? "" : ", taking care over the conditions that are tested between them"}.`;
    case "cases":
      return "These cases do the same thing. Put their labels together, above one copy of the code.";
    case "handlers":
      return `These handlers do the same thing. ${means?.catchesOneType ? "One `catch` of a base class that they share could do for all" : "One handler can name all their exceptions"}.`;
    case "neighbours":
      return "Some of these branches do the same thing as the one before. Join their conditions.";
    case "tested value":
      return "Each branch uses the very value that it tests for. Use the variable itself, in one branch for all these values.";
  }
}

function tableText(remedy: Of<"table">, means: Means | undefined): string {
  switch (remedy.of) {
    case "branches":
      return "Only values differ from branch to branch. Put them in a table, one row for each case, and write the code once.";
    case "rounds":
      return "Put what differs in a table, one row for each round, and loop over it.";
    case "branch variables":
      return `Each branch does the same to a variable of its own: ${listedCode(remedy.names)}. Keep those in one ${means?.map}, and look up the one to change.`;
    case "round variables":
      return `Each copy has a variable of its own: ${listedCode(remedy.names)}. Keep those in one ${means?.list ?? "array"}, and write the code once, in a loop.`;
  }
}

function loopText(remedy: Of<"loop">, { copies, holes }: Plan): string {
  switch (remedy.of) {
    case "operands":
      return "These parts of one expression follow a pattern. A loop can work them out in turn.";
    case "times":
      return `Write it once, in a loop that runs ${copies.length} times.`;
    case "values":
      return `Write it once, in a loop over ${listedCode(holes[0].values)}.`;
    case "numbers":
      return `Write it once, in a loop that counts from ${remedy.first} to ${remedy.last}${Math.abs(remedy.step) === 1 ? "" : ` in steps of ${Math.abs(remedy.step)}`}.`;
  }
}

function functionText(remedy: Of<"function">, plan: Plan): string {
  switch (remedy.of) {
    case "text":
      return "Write it once, and refer to it from each place.";
    case "branches":
      return "Keep the conditions. Write what the branches do once, as a function, and call it from each.";
    case "part":
      return `${sentence(remedy.obstacle)} ${wayAround(remedy.obstacle, remedy.takesFunction, plan)}`;
    default:
      return newFunctionText(remedy, plan);
  }
}

function wayAround({ kind, code }: Obstacle, takesFunction: boolean, { language }: Plan): string {
  if (kind === "jump")
    return `To write them once, have the function report back, and let the caller ${listedCode(code)}.`;
  if (kind === "generator")
    return `Write it once, and call it with \`${languageNamed(language)?.means.yields?.relay}\`.`;
  return takesFunction
    ? "If those are plain functions with the same parameters, write it once, and pass it a pointer to the one to call."
    : "What the copies share can still be written once.";
}

function newFunctionText({ of, areApart, areInSiblings, names }: NewFunction, plan: Plan): string {
  const where = areApart ? " that all these files can use" : "";
  const home = `a function${where}${areInSiblings ? ", or a method of a base class" : ""}`;
  const takesArguments = rowsOf(plan, "result", "destination", "signature").length < plan.holes.length;
  const passes = takesArguments ? ", and pass it what differs" : "";
  const results = rowsOf(plan, "result").map(([name]) => name);
  const returns = ` It must hand back ${results.length === 1 ? "its result" : "its results"} (${listedCode(results)} in the first copy).`;
  return {
    classes: `These classes are alike. Write what they share once, in a class${where}.`,
    expression: `Only an expression repeats. Give it a name, as ${home}${passes}.`,
    recursion: `${listedCode(names)} each call themselves. One function can do for all, if it takes what differs and passes that on when it calls itself.`,
    functions: `Write their body once, as ${home}, and have ${listedCode(names) || "each of them"} call it${takesArguments ? " with what differs" : ""}.`,
    statements: `Write it once, as ${home}${passes}.${results.length > 0 ? returns : ""}`,
  }[of];
}
