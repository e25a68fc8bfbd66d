// The model of one file: its bindings, types, flow and effects. What it does not know, it says.
import { remembered } from "../../data/collections.js";
import { type Obstacle, obstacle } from "../../data/obstacle.js";
import type { LanguageName } from "../../data/source.js";
import { languageNamed } from "../../languages/index.js";
import type { Language } from "../../languages/language.js";
import type { Limits } from "../../languages/limits.js";
import type { Printer } from "../../languages/printer.js";
import type { Binding, Dialect, Facts, Names, Use } from "../../languages/semantics.js";
import { type Node, Tree } from "../../languages/tree.js";
import { parseMended } from "../syntax/lex.js";
import { parserFor } from "../syntax/parser.js";
import { bind } from "./binder.js";
import { Flow } from "./flow.js";
import { Region } from "./region.js";

export class Model {
  readonly facts: Facts;
  readonly limits: Limits;
  readonly printer: Printer;
  private readonly names: Names;
  /** Of a function, or of the root. It is built when first asked for. */
  readonly flowOf = remembered((host: Node): Flow => new Flow(this.facts, this.names, host));
  /** What the model does not follow in a function, or in the root. */
  readonly doubtsIn = remembered((host: Node): Obstacle[] =>
    host
      .all()
      .flatMap((node) => (node.is("unfollowed") ? obstacle("unknown", node) : (this.facts.doubtIn(node) ?? []))),
  );

  constructor(
    readonly tree: Tree,
    dialect: Dialect,
  ) {
    this.names = bind(tree, dialect.scopes, (use) => this.facts.accessOf(use));
    ({ facts: this.facts, limits: this.limits, printer: this.printer } = dialect.read(this.names));
  }

  use(node: Node): Use | undefined {
    return this.names.use(node);
  }

  bindingAt(node: Node, name: string): Binding | undefined {
    return this.names.bindingAt(node, name);
  }

  usesIn(nodes: readonly Node[]): Use[] {
    return nodes.flatMap((outer) => outer.all().flatMap((node) => this.use(node) ?? []));
  }

  region(nodes: readonly Node[], isExpression: boolean = false): Region {
    return new Region(this, nodes, isExpression);
  }
}

/** A model is good until the next parse. */
export type Modeller = (text: string) => Model;

export async function modellerFor(name: LanguageName): Promise<Modeller> {
  const language = languageNamed(name) as Language;
  const [parser, semantics] = await Promise.all([parserFor(language), language.semantics()]);
  return (text) => {
    const { code, directives } = language.prepare?.(text) ?? { code: text, directives: [] };
    const tree = new Tree(text, parseMended(code, language, parser), parser);
    return new Model(tree, semantics(tree, directives));
  };
}
