import type { Obstacle, ObstacleKind } from "../data/obstacle.js";

/** A sentence names this many values, each cut to this length; the full list is in `differences`. */
const SHOWN = { values: 3, characters: 40 } as const;
/** Two values that begin alike for longer than `same` are shown from a little before where they part. */
const CONTRAST = { same: 28, leadIn: 6 } as const;

/** The distinct `values` as code, in a sentence. */
export function listedCode(values: readonly string[], joint: string = "and", most: number = SHOWN.values): string {
  const cut = (value: string): string => {
    const characters = Array.from(value.slice(0, SHOWN.characters * 8).replace(/\s*\n\s*/g, " "));
    return characters.length > SHOWN.characters
      ? `${characters
          .slice(0, SHOWN.characters - 1)
          .join("")
          .replace(/(?<=.{12}\W)\w+$/, "")}…`
      : characters.join("");
  };
  const distinct = [...new Set(values)].filter(Boolean);
  const shown = distinct.slice(0, distinct.length === most + 1 ? undefined : most).map((value) => `\`${cut(value)}\``);
  if (distinct.length > shown.length) return `${shown.join(", ")} and ${distinct.length - shown.length} more`;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${joint} ${shown.at(-1)}` : shown.join("");
}

/** The first two values that differ. */
export function contrasted(values: readonly string[], joint: string = "and"): string {
  const [one = "", other = one] = [...new Set(values)].filter(Boolean);
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const word = one.slice(0, same - CONTRAST.leadIn).search(/\w*$/);
  const from = same > CONTRAST.same && one !== other ? Math.max(word, same - CONTRAST.same) : 0;
  return listedCode(
    [one, other].map((value) => (from > 0 ? `…${value.slice(from)}` : value)),
    joint,
  );
}

/** Each is given the obstacle's code, which may be empty. */
const CLAUSES: Readonly<Record<ObstacleKind, (code: string) => string>> = {
  callee: (code) => `the copies call different functions, ${code}`,
  method: (code) => `the copies call different methods, ${code}`,
  field: (code) => `the copies use different fields, ${code}, and a field's name cannot be an argument`,
  type: (code) => `the copies use different types, ${code}, and a type cannot be an argument`,
  operator: (code) => `the copies use different operators, as in ${code}, and an operator cannot be an argument`,
  dependent: (code) => `the copies differ in ${code}. That uses a variable which they set, so it cannot be passed in`,
  statement: (code) => `the copies differ in whole statements, such as ${code}`,
  extra: (code) => `not every copy has ${code || "the same statements"}`,
  reordered: () => "the copies have their statements in different orders",
  branches: () =>
    "some copies are branches of a longer statement, so only their bodies, or that whole statement, could move into a function",
  "half-statement": () =>
    "a copy ends before the last branch of its statement does, and a function cannot hold half a statement",
  generator: (code) => `the copies use ${code}, so a helper would have to be a generator too`,
  static: (code) => `each copy has ${code} variables of its own, which one function would mix up`,
  jump: (code) => `the copies use ${code}, which a function cannot do for its caller`,
  unparsed: () => "some of this file did not parse",
  "too-large": () => "there is too much code to check",
  unknown: (code) => `drymeter does not follow ${code || "all of this code"}`,
  "by-name": (code) => `${code} looks variables up by their names`,
  macro: (code) => `${code} may be a macro whose meaning depends on where it stands`,
  directive: () => "a preprocessor directive stands in the way",
  "not-whole": () => "the copies are parts of larger statements or expressions",
  "not-in-function": () => "the copies are not in the body of a function",
  layout: () => "the lines, braces or indentation here leave no clean place for the change",
  comments: () => "the branches have comments of their own",
  tied: (code) => `${code} would mean something else in another place`,
  apart: () => "the copies belong to different classes or namespaces",
  "no-home": () => "there is no place here for a helper that could do all that the copies may",
  "not-visible": (code) => `${code} is not known, or means something else, where the new code would need it`,
  "two-variables": (code) => `${code} stands for two variables`,
  "no-argument": (code) => `no argument can stand for ${code || "what differs"}`,
  "no-parameter": (code) => `the function has no parameter for ${code}`,
  "does-more": () => "the function does more than the other copies",
  "other-function": (code) => `a call of ${code} may run other code`,
  "types-differ": (code) => `the types ${code} differ`,
  "type-unknown": (code) => `this file does not show enough of the type of ${code}`,
  constant: (code) => `${code} may have to be a constant there, which a parameter is not`,
  "not-passable": (code) => `${code} cannot be passed as it stands`,
  "no-table": (code) => `a table cannot hold ${code}`,
  "no-key": (code) => `looking ${code} up in a table might not find the same case`,
  "new-loop": (code) => `${code} would belong to the new loop`,
  "never-ends": () => "the copies never reach their end",
  exceptions: () => "the code around the copies handles different exceptions",
  "no-ladder": () => "the copies are not in the plain branches of one `if`",
  between: () => "other code runs between the copies, or their conditions",
  "several-run": () => "more than one of these branches may run",
  "not-every-branch": () => "not every way through the `if` runs this code",
  "too-early": (code) => `drymeter cannot be sure that ${code} is the same if it is worked out beforehand`,
  unset: (code) => `${code} may have no value when the new code needs one`,
  condition: (code) => `drymeter cannot be sure that this code leaves ${code} as it is`,
  "own-variable": (code) => `each copy has a variable of its own, ${code}`,
  results: (code) => `a function could not hand back all that is needed afterwards, such as ${code}`,
  shared: (code) => `other code may use ${code} while a copy runs`,
  lifetime: (code) => `it may matter when ${code} ends`,
  slip: (code) => `${code} may be a slip, which a rewrite would hide`,
  "too-many": () => "too many things would have to be passed or tabled",
  "too-little": () => "the copies are too short for an automatic patch to gain much",
};

/** A clause, to follow "because". */
export const obstacleText = ({ kind, code }: Obstacle): string => CLAUSES[kind](contrasted(code));
