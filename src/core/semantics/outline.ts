// Reads a file's outline in one pass over its flat tree. It runs on every file, so it makes few nodes.
import { remembered } from "../../data/collections.js";
import { hashText } from "../../data/hash.js";
import { IntList } from "../../data/int-list.js";
import { type FlatDefinition, noLinks, type PackedOutline, packOutline, TOP_LEVEL } from "../../data/outline.js";
import { type Declared, MAIN, type OutlineRules } from "../../languages/outline.js";
import type { Directive } from "../../languages/syntax.js";
import { type Node, type NodeTable, setOf, type Tree } from "../../languages/tree.js";

const ONE_WORD = /\w+/y;
const DOTTED_NAME = /[A-Za-z_]\w*(?:\.[A-Za-z_]\w*){1,8}/y;
/** What lies deeper is part of its owner. No one nests so, and qualified names would grow with the square of the depth. */
const MOST_SCOPES = 64;
const FALSE_OR_ZERO = setOf("False false 0");

/** That of a text that has no grammar. */
export const NO_OUTLINE: PackedOutline = packOutline(noLinks(), [], new Int32Array());

type Visit = (walk: OutlineWalk, at: number) => void;

/** A definition or a namespace that the walk is in. */
interface Scope {
  readonly outer?: Scope;
  /** The first node that is not in it. */
  readonly after: number;
  /** The index of the innermost definition. */
  readonly owner: number;
  readonly path: readonly string[];
}

export function readOutline(rules: OutlineRules, tree: Tree, directives: readonly Directive[]): PackedOutline {
  return new OutlineWalk(rules, tree).run(directives);
}

const spread = <Value>(record: Readonly<Record<string, Value>>): [string, Value][] =>
  Object.entries(record).flatMap(([keys, value]) => keys.split(" ").map((key): [string, Value] => [key, value]));

const signsOf = remembered(
  ({ signs }: OutlineRules) => new Map(spread(signs).map(([name, note]) => [hashText(name), note])),
);

/** What to do at a node, by its symbol. */
const visitsOf = remembered((rules: OutlineRules) =>
  remembered((nodeTypes: NodeTable["nodeTypes"]): (Visit | undefined)[] => {
    const outsideFunctions = setOf(rules.outsideFunctions ?? "");
    const byType = new Map<string, Visit>([
      ...spread<Visit>({
        [rules.names]: (walk, at) => walk.name(at),
        [rules.strings]: (walk, at) => walk.string(at),
        [rules.literals]: (walk, at) => walk.literal(at),
        [rules.namespaces ?? ""]: (walk, at) => walk.namespace(walk.tree.node(at)),
      }),
      ...spread(rules.links).map(([type, read]): [string, Visit] => [
        type,
        (walk, at) => read(walk.tree.node(at), walk.links),
      ]),
      ...spread(rules.defines).map(([type, read]): [string, Visit] => [
        type,
        (walk, at) => walk.define(at, read, outsideFunctions.has(type)),
      ]),
    ]);
    return nodeTypes.map(({ name, isNamed }) => (isNamed ? byType.get(name) : undefined));
  }),
);

class OutlineWalk {
  readonly links = noLinks();
  private readonly defines: FlatDefinition[] = [];
  private readonly uses: IntList;
  /** 1 for each name where it is defined, which is no use of it. */
  private readonly isDefined: Uint8Array;
  /** For each field so far, its class's index and its name. Methods may set one many times. */
  private readonly fields = new Set<string>();
  private readonly signs: ReturnType<typeof signsOf>;
  private readonly assignments: ReadonlySet<string>;
  private scope: Scope;

  constructor(
    private readonly rules: OutlineRules,
    readonly tree: Tree,
  ) {
    this.uses = new IntList(tree.flat.size);
    this.isDefined = new Uint8Array(tree.flat.size);
    this.signs = signsOf(rules);
    this.assignments = setOf(rules.assignments);
    this.scope = { after: tree.flat.size, owner: TOP_LEVEL, path: [] };
  }

  run(directives: readonly Directive[]): PackedOutline {
    const { size, symbol } = this.tree.flat;
    const visits = visitsOf(this.rules)(this.tree.table.nodeTypes);
    for (let at = 1; at < size; at++) {
      const visit = visits[symbol[at]];
      if (visit === undefined) continue;
      while (at >= this.scope.after) this.scope = this.scope.outer as Scope;
      visit(this, at);
    }
    // The names in a macro's body are that macro's.
    const startingAt = new Map(directives.length > 0 ? this.defines.map(({ start }, index) => [start, index]) : []);
    this.rules.readDirectives?.(directives, this.tree.root, this.links).forEach((names, at) => {
      for (const name of names) this.use(startingAt.get(directives[at].start) ?? TOP_LEVEL, hashText(name));
    });
    return packOutline(this.links, this.defines, this.uses.toArray());
  }

  name(at: number): void {
    if (this.isDefined[at]) return;
    const { text, flat } = this.tree;
    const name = hashText(text, flat.start[at], flat.end[at]);
    this.use(this.scope.owner, name);
    this.signs.get(name)?.(this.tree.node(at), this.links);
  }

  string(at: number): void {
    const { text, flat } = this.tree;
    ONE_WORD.lastIndex = flat.start[at];
    if (ONE_WORD.test(text) && ONE_WORD.lastIndex === flat.end[at])
      this.use(this.scope.owner, hashText(text, flat.start[at], flat.end[at]));
    DOTTED_NAME.lastIndex = flat.start[at];
    if (!DOTTED_NAME.test(text) || DOTTED_NAME.lastIndex !== flat.end[at]) return;
    // Its last part may be a name in the module, or a file's ending.
    const path = this.textAt(at).replaceAll(".", "/");
    this.links.modules.push(path, path.slice(0, path.lastIndexOf("/")));
  }

  literal(at: number): void {
    const { parent, after } = this.tree.flat;
    if (!this.assignments.has(this.tree.typeAt(parent[at]).name)) return;
    // The last name of `self.debug`.
    const target = after[parent[at] + 1] - 1;
    if (this.textAt(at - 1) === "=" && FALSE_OR_ZERO.has(this.textAt(at))) this.links.zeroed.push(this.textAt(target));
  }

  namespace(node: Node): void {
    if (this.scope.path.length >= MOST_SCOPES) return;
    const names =
      node
        .get("name")
        ?.all()
        .filter(({ isLeaf, isNamed }) => isLeaf && isNamed) ?? [];
    this.enter(node, this.scope.owner, [...this.scope.path, ...names.map(({ text }) => text)]);
  }

  define(at: number, read: OutlineRules["defines"][string], isOutsideFunctions: boolean): void {
    const outer = this.scope;
    const owner: FlatDefinition | undefined = this.defines[outer.owner];
    if (outer.path.length >= MOST_SCOPES) return;
    if (isOutsideFunctions && owner && owner.kind !== "class") return;
    const node = this.tree.node(at);
    for (const declared of read(node, owner)) {
      // A method that sets a field gives it to its class.
      const isHandedUp = declared.kind === "field" && owner?.kind !== "class";
      this.add(declared, node, isHandedUp ? (outer.outer ?? outer) : outer);
    }
  }

  private add(declared: Declared, node: Node, scope: Scope): void {
    const { name: written, parents = [], qualifiers = [] } = declared;
    const { owner } = scope;
    const name = written?.text ?? "";
    const isField = declared.kind === "field";
    if (isField && this.fields.size === this.fields.add(`${owner} ${name}`).size) return;
    if (written) this.isDefined[written.index] = 1;
    this.links.starts ||= name === MAIN && !isField && !declared.lacksBody;
    const path = [...scope.path, ...qualifiers, name];
    const isMember = this.defines[owner]?.kind === "class" || qualifiers.length > 0;
    const count = this.defines.push({
      kind: declared.kind === "function" && isMember ? "method" : declared.kind,
      name,
      qualifiedName: (this.links.package && `${this.links.package}.`) + path.join("."),
      owner,
      qualifier: qualifiers.at(-1),
      parents,
      lacksBody: declared.lacksBody || undefined,
      isImplied: declared.isImplied || undefined,
      start: node.start,
      end: node.end,
    });
    // The names around a field or a prototype are its owner's, since one declaration may hold several.
    if (!isField && !declared.lacksBody) this.enter(node, count - 1, path);
  }

  private enter({ index }: Node, owner: number, path: readonly string[]): void {
    this.scope = { outer: this.scope, after: this.tree.flat.after[index], owner, path };
  }

  private use(owner: number, name: number): void {
    this.uses.push(owner);
    this.uses.push(name);
  }

  private textAt(at: number): string {
    return this.tree.text.slice(this.tree.flat.start[at], this.tree.flat.end[at]);
  }
}
