import type { Classes, Inherited, Plan, Superclass } from "../../data/plan.js";
import { listedCode } from "../obstacle-text.js";
import { alternatives, holesOf, inParentheses, meansOf } from "./phrases.js";

/** A class's members are the lesson, so more of them are named. */
const NAMED_MEMBERS = 6;

export function superclassText(remedy: Superclass, isSequel: boolean): string {
  const { of, parent, isNew, methods, hasConstructor, fields, supplied, differing, staying, making } = remedy;
  const classes = listedCode(remedy.classes);
  const between = parent ? `a new class between them and \`${parent}\`` : "a new parent class";
  const home = isNew ? (isSequel ? "their new parent" : between) : `\`${parent}\``;
  const own = [
    ...(supplied.length > 0 ? [`give its own ${listedCode(supplied)}`] : []),
    ...(differing.length > 0 ? [`supply only what differs (${alternatives(differing)})`] : []),
    ...(making.length > 0 ? [`make or recognise its own kind for ${listedCode(making)}`] : []),
  ];
  const rest =
    own.length > 0
      ? ` Let each ${own.join(", and ")}${supplied.length > 0 || of === "members" ? ", through a small method that it overrides" : ", as arguments"}.`
      : "";
  const kept =
    staying.length > 0
      ? ` ${listedCode(staying)} ${staying.length > 1 ? "differ" : "differs"} more, so move only the shared steps, and keep the rest in each class.`
      : "";
  if (methods.length === 0)
    return `Move what the constructors of ${classes} share into a constructor of ${home}, and have each call that${own.length > 0 ? ` with its own ${listedCode(supplied) || "values"}` : ""}.${kept}`;
  if (of === "steps")
    return `Move the steps that ${classes} share in ${listedCode(methods)} into a method of ${home}, and call it from each.${rest || " Keep the rest in each class."}`;
  const care =
    !isNew && !isSequel && remedy.others.length > 0
      ? ` If that does not suit ${listedCode(remedy.others)}, put a new class in between.`
      : "";
  const withFields =
    fields.length > 0
      ? `, with the field${fields.length > 1 ? "s" : ""} ${listedCode(fields, "and", NAMED_MEMBERS)},`
      : "";
  return `Move ${listedCode(methods, "and", NAMED_MEMBERS)}${withFields} from ${classes} into ${home}${hasConstructor ? ", and what their constructors share too" : ""}.${rest}${kept}${care}`;
}

export function inheritedText({ callee, parent, children, isOverride, isSame }: Inherited, plan: Plan): string {
  const names = listedCode(children);
  if (!isOverride)
    return `Call \`${callee}\` in ${names}, in place of this code: \`${parent}\` already has it, and a child inherits it.`;
  if (isSame)
    return `Remove this code from ${names}, which can inherit it from \`${callee}\` in \`${parent}\`. If more has to happen, call \`${meansOf(plan).inherits?.upwards(parent, callee)}\` first.`;
  return `Call \`${meansOf(plan).inherits?.upwards(parent, callee)}\` in ${names}, and keep there only what is not in \`${parent}\` already.`;
}

/** For branches that each test for a class, or make an object of one. */
export function classBranchesText({ names, are }: Classes, plan: Plan): string {
  if (are === "made")
    return `Let each branch only make its object (${listedCode(names, "or")}), into one variable of a type that they share. Write the rest once, before or after the branches.`;
  const own = alternatives(holesOf(plan, "literal", "value", "method", "field"));
  const rest = own ? ` Let each class give what differs${inParentheses(own)} through a method.` : "";
  return `Write one branch that tests for a parent or an interface which only ${listedCode(names)} share, and give them one if they have none.${rest}`;
}

/** How one function can serve several classes. */
export function classParameterText({ names, are }: Classes, plan: Plan): string {
  const { testsClass, passesFunctions } = meansOf(plan);
  return {
    tested: ` Pass it the class to test for (${listedCode(names, "or")}) as ${testsClass?.as}, and write the rest for their common parent.`,
    made: ` Pass it the new object (${listedCode(names, "or")}), or ${passesFunctions.as} that makes one.`,
    used: ` Write it for a type that ${listedCode(names)} share: give them a parent if they have none.`,
  }[are];
}
