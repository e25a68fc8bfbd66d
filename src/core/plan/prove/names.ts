// Gives out names that nothing else has, in the file's own style.
import { type Node, wordsIn } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";

export const piecesOf = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map((piece) => piece.toLowerCase());

/** The words that all the names have: `points` from `red_points` and `bluePoints`. */
export function sharedWords(names: readonly string[]): string[] {
  const lists = names.map(piecesOf);
  return lists[0].filter((word) => lists.every((list) => list.includes(word)));
}

const wordLists = new WeakMap<Model, ReadonlySet<string>>();

/** Those of comments, strings and directives too. */
export function wordsOf(model: Model): ReadonlySet<string> {
  const words = wordLists.get(model) ?? new Set(wordsIn(model.tree.text));
  wordLists.set(model, words);
  return words;
}

export class Names {
  private readonly taken: Set<string>;
  private foreign: ReadonlySet<string> = new Set();
  private readonly isCamelCase: boolean;

  /** The new names avoid `words`. */
  constructor(model: Model, words: Iterable<string>) {
    this.taken = new Set([...words, ...model.printer.reserved]);
    const count = (form: RegExp): number => [...wordsOf(model)].filter((word) => form.test(word)).length;
    this.isCamelCase = model.printer.prefersCamelCase ?? count(/^[a-z]+[A-Z][a-z]/) > count(/^[a-z]+_[a-z]{2}/);
  }

  avoid(names: ReadonlySet<string>): void {
    this.foreign = names;
  }

  /** The first choice that is free, or else the first with a number. Each choice is a name, or its words. */
  take(...choices: readonly (string | readonly string[])[]): string {
    const names = choices.map((choice) => (typeof choice === "string" ? choice : this.joined(choice))).filter(Boolean);
    const isFree = (one: string): boolean => !this.taken.has(one) && !this.foreign.has(one);
    let name = names.find(isFree);
    for (let number = 2; name === undefined || !isFree(name); number++) name = names[0] + number;
    this.taken.add(name);
    return name;
  }

  private joined(words: readonly string[]): string {
    if (!this.isCamelCase) return words.join("_");
    return words.map((word, at) => (at === 0 ? word : word[0].toUpperCase() + word.slice(1))).join("");
  }
}

const scopes = new WeakMap<Node, Names>();

/** The names for what is new in a function, or in the whole file, apart from those that other rewrites put there. */
export function namesIn(model: Model, host: Node): Names {
  const outer = host.ancestors().findLast((node) => node.is("function")) ?? host;
  const names =
    scopes.get(host) ??
    new Names(
      model,
      host === model.tree.root ? wordsOf(model) : outer.all().flatMap((node) => (node.is("name") ? node.text : [])),
    );
  scopes.set(host, names);
  return names;
}
