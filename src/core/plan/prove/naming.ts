// Names for what a rewrite adds. They come from the code where it has a word for the thing.
import type { Argument, Dialect, Passage, Type } from "./dialect.js";
import { lineEnd, lineStart } from "./edits.js";
import { nodesIn } from "./passages.js";
import { allSame, type Node, wordsIn } from "./tree.js";
import type { Pattern, Slot } from "./unify.js";

const piecesOf = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map((piece) => piece.toLowerCase());

/** The words that all the names have: `points` from `red_points` and `bluePoints`. */
export function sharedWords(names: readonly string[]): string[] {
  const lists = names.map(piecesOf);
  return lists[0].filter((word) => lists.every((list) => list.includes(word)));
}

/** What a value is for, by the code before it and after it on its line. */
const BY_CONTEXT: readonly (readonly [before: RegExp, after: RegExp, name: string])[] = [
  [/input\($/, /^/, "prompt"],
  [/open\($/, /^/, "path"],
  [/range\($/, /^\)/, "count"],
  [/[\w\]]\[$/, /^\]/, "index"],
  [/(?:\bin|\bfor ?\(.*:|len\()\s*$/, /^/, "items"],
  [/^/, /^\[|^\.(?:append|push_back|add|size)\(/, "items"],
  [/[^<>][<>]=?\s*$/, /^/, "limit"],
  [/[=!]=\s*$/, /^/, "wanted"],
  [/[^*]\*=?\s*$/, /^/, "factor"],
  [/[/%]=?\s*$/, /^/, "divisor"],
  [/[-+]=?\s*$/, /^/, "amount"],
  [/^/, /^\(/, "action"],
];

/** For a second and a third of a kind. */
const SPARE_NAMES: Readonly<Record<string, string[]>> = {
  label: ["message", "text"],
  number: ["amount", "count"],
  value: ["other"],
};

export class Names {
  private readonly taken: Set<string>;
  private readonly isCamelCase: boolean;

  /** The new names avoid `words`. */
  constructor(
    private readonly dialect: Dialect,
    words: Iterable<string>,
  ) {
    this.taken = new Set([...words, ...dialect.reserved]);
    const count = (form: RegExp): number => [...dialect.tree.words].filter((word) => form.test(word)).length;
    this.isCamelCase = dialect.prefersCamelCase || count(/^[a-z]+[A-Z][a-z]/) > count(/^[a-z]+_[a-z]{2}/);
  }

  /** The first choice that is free, or else the first with a number. Each choice is a name, or its words. */
  take(...choices: readonly (string | readonly string[])[]): string {
    const names = choices.map((choice) => (typeof choice === "string" ? choice : this.joined(choice))).filter(Boolean);
    let name = names.find((one) => !this.taken.has(one));
    for (let number = 2; name === undefined || this.taken.has(name); number++) name = names[0] + number;
    this.taken.add(name);
    return name;
  }

  forSlot({ variables, places }: Slot, role: "local" | "input" | "result", type?: Type): string {
    const own = variables.map(({ name }) => name);
    if (allSame(own)) return this.take(own[0] === "self" ? "instance" : own[0]);
    const shared = sharedWords(own).filter((word) => word !== "self");
    if (role === "local") return this.take(shared, own[0]);
    const typeName = type?.kind === "object" || type?.pointer ? /(?:struct )?(\w+)$/.exec(type.base)?.[1] : undefined;
    const kind = typeName && !/^(?:char|int|double|float|long|string)$/i.test(typeName) ? piecesOf(typeName) : [];
    const isText =
      /(?:string|char)$/i.test(type?.base ?? "") &&
      (type?.kind !== "scalar" || /String|\*/.test(type.base + type.pointer));
    const byUse = role === "result" ? undefined : this.byContext(places.map((row) => row[0]));
    const general = role === "result" ? "result" : isText ? "text" : byUse === "items" ? byUse : "value";
    const others =
      kind.length > 0 && !this.dialect.tree.words.has(kind.join("_"))
        ? [kind, ["other", ...kind]]
        : [general, byUse === "items" || byUse === "limit" || byUse === "index" ? byUse : "", own[0].toLowerCase()];
    return this.take(shared, ...others);
  }

  forArguments(supplied: readonly Argument[]): string[] {
    const kinds = supplied.map((one) => this.kindOf(one));
    const limits = supplied.filter((_, at) => kinds[at] === "limit");
    const isBelow = (one: Argument, other: Argument): boolean =>
      one.values.every((value, at) => Number(value) < Number(other.values[at]));
    return supplied.map((one, at) => {
      const other = limits.length === 2 && limits.includes(one) ? limits[1 - limits.indexOf(one)] : undefined;
      if (other && (isBelow(one, other) || isBelow(other, one))) return this.take(isBelow(one, other) ? "low" : "high");
      const spare = SPARE_NAMES[kinds[at]] ?? [];
      return this.take(kinds[at], ...spare);
    });
  }

  private kindOf({ values, places }: Argument): string {
    const label = /[(,]\s*([a-z]\w+)=$/.exec(this.around(places[0])[0])?.[1];
    if (label) return label;
    const kind = this.byContext(places);
    if (values.every((value) => /^\w?["']/.test(value))) {
      if (kind === "prompt" || kind === "path" || kind === "wanted") return kind;
      if (values.every((value) => /^'\\?.'$/.test(value))) return "symbol";
      return /[:?] ?["']$/.test(values[0]) && this.readsAfter(places[0]) ? "prompt" : "label";
    }
    const shared = values.every((value) => /^[\w.:]+$/.test(value))
      ? sharedWords(values).filter((word) => word !== "self")
      : [];
    if (shared.join("").length > 2) return this.joined(shared);
    if (values.every((value) => /^(?:true|false)$/i.test(value))) return "flag";
    return kind ?? (values.every((value) => /^-?[\d.]+$/.test(value)) ? "number" : "value");
  }

  private readsAfter({ end }: Node): boolean {
    const { text } = this.dialect.tree;
    return READS.test(text.slice(end, lineEnd(text, lineEnd(text, end) + 1)));
  }

  private around({ start, end }: Node): [string, string] {
    const { text } = this.dialect.tree;
    return [text.slice(lineStart(text, start), start), text.slice(end, lineEnd(text, end))];
  }

  private byContext(places: readonly Node[]): string | undefined {
    const contexts = places.map((place) => this.around(place));
    const kinds = contexts.flatMap(
      (pair) => BY_CONTEXT.find(([before, after]) => before.test(pair[0]) && after.test(pair[1]))?.[2] ?? [],
    );
    return kinds.includes("items") ? "items" : kinds[0];
  }

  private joined(words: readonly string[]): string {
    if (!this.isCamelCase) return words.join("_");
    return words.map((word, at) => (at === 0 ? word : word[0].toUpperCase() + word.slice(1))).join("");
  }
}

const READS = /\b(?:input\(|f?scanf|fgets|getchar|cin\b|getline|next(?:Int|Line|Double)\b|readLine)/;
const VERBS = /^(?:get|set|is|has|find|read|load|make|calc|calculate|compute|count|check|print|show|add|parse)$/;
const VAGUE = /^(?:result|value|items|text|other\w*|te?mp)\d*$/;
const PRINTS = /\b(?:print|puts|putchar|cout)/;

export const readsInput = ({ tree }: Dialect, { start, end }: Passage): boolean =>
  READS.test(tree.text.slice(start, end));

/** The words of the first copy that the helper keeps, and that no slot or parameter may therefore hide. */
export function keptWords({ passages, slots }: Pattern, renamed: readonly Slot[]): string[] {
  const gone = new Set(renamed.flatMap(({ places }) => places.map((row) => row[0])));
  const isLabel = (node: Node): boolean =>
    node.type === "field_identifier" ||
    (/^(?:attribute|field_access)$/.test(node.parent.type) && node === node.parent.last) ||
    (node.parent.type === "keyword_argument" && node === node.parent.parts[0]);
  const names = nodesIn(passages[0]).filter(
    (node) => /identifier$/.test(node.type) && !gone.has(node) && !isLabel(node),
  );
  const types = slots.flatMap(({ variables: [{ type }] }) => wordsIn(`${type?.base ?? ""} ${type?.dimensions ?? ""}`));
  return [...names.map(({ text }) => text), ...types];
}

/** The names that say most about the copies: the longest of those that they all use most. */
function topicsOf(dialect: Dialect, { passages: [passage], slots }: Pattern): string[] {
  const differing = slots.flatMap(({ variables }) =>
    allSame(variables.map(({ name }) => name)) ? [] : variables[0].name,
  );
  const weights = new Map<string, number>();
  for (const node of nodesIn(passage)) {
    const isField = node.type === "field_identifier" || (node.parent.type === "attribute" && node === node.parent.last);
    const isCalled = dialect.tree.text[node.end] === "(";
    if ((dialect.useOf(node) || isField) && !isCalled && node.text !== "self" && !differing.includes(node.text))
      weights.set(node.text, (weights.get(node.text) ?? 0) + node.text.length);
  }
  return [...weights].sort((one, other) => other[1] - one[1]).map(([name]) => name);
}

/** Names for a helper, as words, the best first: what it does, and to what. `result` and `subject` are its variables. */
export function helperNames(dialect: Dialect, pattern: Pattern, result?: string, subject?: string): string[][] {
  const { passages } = pattern;
  const [first] = passages;
  const code = dialect.tree.text.slice(first.start, first.end);
  if (first.isExpression)
    return [/[<>=!]=|\s[<>]\s|&&|\|\|/.test(code) ? ["meets", "condition"] : ["compute", "value"]];
  const hosts = passages.map(({ host }) => (dialect.isFunction(host) ? dialect.nameOf(host) : ""));
  // A test runner would take a function whose name begins with "test" for a test.
  const shared = new Set(hosts).size > 1 ? sharedWords(hosts).map((word) => word.replace(/^test.*/, "check")) : [];
  const byHosts = result && !VERBS.test(shared[0]) ? ["compute", ...shared] : [...shared, "common"];
  const [verb, noun] = actionOf(code, result);
  const isTelling = (name: string | undefined): name is string =>
    name !== undefined && name.length > 2 && piecesOf(name).length > 0 && !VAGUE.test(name);
  const own = [result, subject].filter(isTelling).map(piecesOf);
  const topics =
    verb === "read" || verb === "compute" ? [] : topicsOf(dialect, pattern).filter(isTelling).map(piecesOf);
  return [
    ...(shared.join("").length > 3 ? [byHosts] : []),
    ...[...own, ...topics.slice(0, 2), [noun]].map((words) => [verb, ...words]),
  ];
}

function actionOf(code: string, result: string | undefined): [verb: string, noun: string] {
  if (READS.test(code)) return ["read", "value"];
  if (result) return ["compute", "result"];
  if (PRINTS.test(code)) return ["show", "report"];
  return /^if\b.*\b(?:raise|throw)\b/s.test(code) ? ["check", "values"] : ["update", "values"];
}

const scopes = new WeakMap<Node, Names>();

/** Names for new variables in the passage's own function, apart from those that other rewrites put there. */
export function namesBeside(dialect: Dialect, passage: Passage): Names {
  const names = scopes.get(passage.host) ?? new Names(dialect, dialect.namesNear(passage));
  scopes.set(passage.host, names);
  return names;
}
