// Remedies for copies in several classes: move them into a parent, or use what a parent has.

import { allSame, groupBy, sumOf } from "../../../data/collections.js";
import { hashText } from "../../../data/hash.js";
import type { Definition } from "../../../data/outline.js";
import type { Hole, Superclass } from "../../../data/plan.js";
import type { Block } from "../../../data/report.js";
import { overlap } from "../../../data/source.js";
import { tokensOf } from "../../../languages/lexer.js";
import { lengthOf } from "../../corpus/place.js";
import type { PricedCopy } from "../../merger/types.js";
import { childrenOf, classNamed, hostOf, type Members, membersIn } from "./hosts.js";
import { differenceInTheWay } from "./obstacles.js";
import type { Choice, Situation } from "./situation.js";

/** A chain of parents that is longer than this goes round in a circle. */
const MOST_ANCESTORS = 32;

/** Methods that differ in more than this share of their text only have a name in common. */
const MOST_DIFFERENCE = 0.3;

/** A parent's method that asks its children more things than this is harder to follow than the copies. */
const MOST_HOOKS = 3;

const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

/** The nearest first. */
function ancestorsOf({ corpus, language }: Situation, { definition }: Members): string[] {
  const names = new Set(definition.parents);
  for (const name of names)
    if (names.size < MOST_ANCESTORS)
      for (const above of classNamed(corpus, name)?.definition.parents ?? []) names.add(above);
  return [...names].filter((name) => name !== language?.means.inherits?.root);
}

/** Constructors go by their class's name, and are still one member. */
const keyOf = ({ kind, name }: Definition): string => (kind === "constructor" || kind === "destructor" ? kind : name);

/** The fields that every class has, and that the methods use; `isSame` if all declare one in the same words. */
function sharedFields({ corpus, language }: Situation, homes: readonly Members[]): { name: string; isSame: boolean }[] {
  const used = new Set(homes[0].methods.flatMap(({ uses }) => uses));
  const fieldIn = ({ definition }: Members, name: string): Definition | undefined =>
    definition.members.find((one) => one.kind === "field" && one.name === name);
  const spelling = ({ file }: Members, { start, end }: Definition): string => {
    const { text } = corpus.files[file].source;
    return Array.from(tokensOf(text, language?.lexical, start, end), (token) =>
      token.kind === "comment" ? "" : text.slice(token.start, token.end),
    ).join("");
  };
  return homes[0].definition.members.flatMap(({ kind, name }) => {
    const fields =
      kind === "field" && used.has(hashText(name)) ? homes.map((home) => fieldIn(home, name)) : [undefined];
    return fields.every((field) => field !== undefined)
      ? { name, isSame: allSame(fields.map((field, at) => spelling(homes[at], field))) }
      : [];
  });
}

export function classRemedy(situation: Situation): Choice | undefined {
  const { corpus, copies, holes } = situation;
  // The outline is only unpacked for copies that may be in two classes.
  const hosts = copies.map(({ start }) => hostOf(corpus, start));
  if (!situation.language?.means.inherits || (allSame(hosts) && hosts[0] >= 0)) return undefined;
  const homes = copies.map((_, at) => membersIn(situation, at));
  if (!homes.every((home) => home !== undefined)) return undefined;
  const classes = distinct(homes.map(({ definition }) => definition.name));
  if (classes.length < 2 || classes.includes("")) return undefined;
  const lines = homes.map((home) => ancestorsOf(situation, home));
  const hasMethod = (method: Definition) => (home: Members) => home.methods.some((one) => keyOf(one) === keyOf(method));
  const file = corpus.file[copies[0].start];
  const [first, { digest }] = [corpus.fileStart[file], corpus.files[file]];
  const holesIn = (method: Definition): Situation["holes"] =>
    holes.filter(({ tokens: [own], at }) =>
      overlap(
        method,
        lengthOf(own) > 0
          ? situation.tokenRange(0, own)
          : { start: digest.statementStart[at - 1 - first], end: digest.statementStart[at - 1 - first] + 1 },
      ),
    );
  const isOwnClass = ({ values }: Hole): boolean =>
    values.every((value) => classes.some((name) => value.endsWith(name)));
  const differingIn = (method: Definition): Situation["holes"] =>
    holesIn(method).filter((hole) => !["signature", "destination", "result"].includes(hole.sort) && !isOwnClass(hole));
  const isAlike = (method: Definition): boolean =>
    differingIn(method).length <= MOST_HOOKS &&
    // A value can be asked of a child. Several statements of its own are another method.
    differingIn(method).filter(({ sort }) => sort === "extra" || sort === "statement").length <= 1 &&
    sumOf(holesIn(method), ({ values }) => Math.max(...values.map(({ length }) => length))) <=
      MOST_DIFFERENCE * (method.end - method.start);
  // A method that only hands over its class's own value is already what each child has to supply.
  const fields = sharedFields(situation, homes);
  const ownNames = [...classes, ...fields.flatMap(({ name, isSame }) => (isSame ? [] : name))].map((name) =>
    hashText(name),
  );
  const isHook = ({ start, end, uses, kind }: Definition): boolean =>
    kind !== "constructor" &&
    digest.statementStart.filter((at) => start <= at && at < end).length <= 2 &&
    (uses.includes(ownNames[0]) || (uses.length > 0 && uses.every((name) => ownNames.includes(name))));
  const namesakes = homes[0].methods.filter((method) => homes.every(hasMethod(method)) && !isHook(method));
  const common = namesakes.some(isAlike) ? namesakes.filter(isAlike) : namesakes;
  const base = homes.find(({ definition: { name } }) =>
    homes.every((home, at) => home.definition.name === name || lines[at].includes(name)),
  );
  const isWhole = ({ start, end }: PricedCopy): boolean => {
    const host = hostOf(corpus, start);
    return host < 0 || (start <= host + 1 && corpus.after[host] <= end);
  };
  // A child can only call what does all that its copy does, and no more.
  if (base && common.length === 0 && !(isWhole(copies[homes.indexOf(base)]) && !differenceInTheWay(situation)))
    return undefined;
  if (base) {
    const [method] = base.methods;
    const children = classes.filter((name) => name !== base.definition.name);
    const isSame = holes.every(({ sort }) => sort === "signature") && method.kind !== "constructor";
    return {
      remedy: {
        kind: "call",
        of: "inherited",
        callee: method.name,
        parent: base.definition.name,
        children,
        isOverride: common.length > 0,
        isSame,
      },
    };
  }
  const parent = lines[0].find((name) => lines.every((line) => line.includes(name)));
  // Classes that are never made into objects, as programs with a `main` are, have no use for a parent.
  const areMade = homes.every(({ definition }) => definition.members.some(({ kind }) => kind === "constructor"));
  if (!parent && !(common.length > 0 && (areMade || (fields.length > 0 && !common.some(({ isImplied }) => isImplied)))))
    return undefined;
  const methods = common.filter(({ kind }) => kind !== "constructor" && kind !== "destructor").map(({ name }) => name);
  const remedy: Superclass = {
    kind: "superclass",
    of: common.length > 0 && copies.some(isWhole) && common.some(isAlike) ? "members" : "steps",
    classes,
    parent,
    // A parent from a library cannot be changed, so a new class goes in between.
    isNew: !parent || !classNamed(corpus, parent),
    others: parent
      ? childrenOf(corpus, parent).filter((name) => !classes.includes(name) && !lines.flat().includes(name))
      : [],
    methods: distinct(methods.length > 0 || common.length > 0 ? methods : homes.map((home) => home.methods[0].name)),
    staying: namesakes.flatMap((method) =>
      common.includes(method) || method.kind === "constructor" ? [] : method.name,
    ),
    making: common.flatMap(({ name, kind, uses }) =>
      kind !== "constructor" && kind !== "destructor" && uses.includes(hashText(classes[0])) ? name : [],
    ),
    differing: common
      .flatMap((method) => (methods.length === 0 || methods.includes(method.name) ? differingIn(method) : []))
      .concat(common.length > 0 ? [] : holes.filter((hole) => hole.sort !== "signature" && !isOwnClass(hole)))
      .map(({ sort, values }) => ({ sort, values })),
    hasConstructor: common.some(({ kind }) => kind === "constructor"),
    fields: fields.filter(({ isSame }) => isSame).map(({ name }) => name),
    supplied: fields.filter(({ isSame }) => !isSame).map(({ name }) => name),
  };
  // A few steps are no reason for a parent that is not there.
  if (!parent && remedy.of === "steps") return undefined;
  return {
    remedy: remedy.of === "steps" && remedy.differing.length > MOST_HOOKS ? { ...remedy, differing: [] } : remedy,
  };
}

/** The members of one pasted class are one lesson: its largest block tells it, and the others point there. */
export function joinLessons(blocks: readonly Block[]): void {
  const lessons = blocks.flatMap((block) => {
    const { remedy } = block.plan;
    return remedy.kind === "superclass" && remedy.of === "members" && !block.excused ? { block, remedy } : [];
  });
  for (const moves of groupBy(lessons, ({ remedy }) => remedy.classes.toSorted().join()).values()) {
    const [lead, ...others] = moves;
    const [methods, fields, supplied, making] = (["methods", "fields", "supplied", "making"] as const).map((list) =>
      distinct(moves.flatMap(({ remedy }) => remedy[list])),
    );
    const staying = lead.remedy.staying.filter((name) => !methods.includes(name));
    const differing = moves.flatMap(({ remedy }) => remedy.differing);
    lead.block.plan = {
      ...lead.block.plan,
      remedy: { ...lead.remedy, methods, fields, supplied, making, staying, differing },
    };
    for (const { block } of others) block.partOf = lead.block.id;
  }
}
