// Resolves names to variables. A walk builds the scopes, and the names are looked up after it, since a name may be
// declared below its use. An outermost function is walked only when something in it is asked about.
import type { Binding, Declared, Facts, Names, ScopeKind, ScopeTable, Use } from "../../languages/semantics.js";
import type { Node, Tree } from "../../languages/tree.js";
import { type Sources, Variable } from "./binding.js";

interface Scope {
  readonly node: Node;
  readonly kind: ScopeKind | "file";
  readonly outer?: Scope;
  /** For each name: its declarations in order, or the other scope that it belongs to. */
  readonly entries: Map<string, { readonly from: number; readonly binding: Variable }[] | "file" | "outer">;
  readonly inherited: readonly (Node | undefined)[];
}

/** A class that is not in the file may have a member of any name. */
const UNKNOWN = "unknown";

export function bind(tree: Tree, table: ScopeTable, accessOf: Facts["accessOf"]): Names {
  const scopes = new Map<Node, Scope>();
  const file = open(tree.root, "file");
  const references: [name: Node, scope: Scope][] = [];
  const declared = new Map<Node, Variable>();
  const uses = new Map<Node, Use>();
  /** The bodies that have not been walked, with the scopes of their functions. */
  const waiting = new Map<Node, Scope>();
  const sources: Sources = { accessOf, findUses };

  function open(node: Node, kind: Scope["kind"], outer?: Scope): Scope {
    const scope = { node, kind, outer, entries: new Map(), inherited: table.inheritedBy?.(node) ?? [] };
    scopes.set(node, scope);
    return scope;
  }

  function findIn(scope: Scope, name: string, at: number, seen?: Set<Scope>): Variable | typeof UNKNOWN | undefined {
    const entry = scope.entries.get(name);
    if (entry === "file") return findIn(file, name, at) ?? UNKNOWN;
    const own = typeof entry === "object" ? entry.findLast(({ from }) => from <= at)?.binding : undefined;
    if (own || scope.inherited.length === 0) return own;
    const visited = (seen ?? new Set()).add(scope);
    const found = scope.inherited.map((body) => {
      const parent = body && scopes.get(body);
      return parent && !visited.has(parent) ? findIn(parent, name, at, visited) : UNKNOWN;
    });
    return found.find((one) => typeof one === "object") ?? found.find(Boolean);
  }

  function find(from: Scope, name: string, at: number): Variable | undefined {
    for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
      const found =
        scope.kind === "class" && scope !== from && !table.seesMembers ? undefined : findIn(scope, name, at);
      if (found) return found === UNKNOWN ? undefined : found;
    }
    return undefined;
  }

  function declare(facts: Declared, declaration: Node, within: Scope): void {
    const { name: node, scope: wanted } = facts;
    const name = node.text;
    let scope = within;
    while (wanted === "function" && scope.kind === "comprehension") scope = scope.outer as Scope;
    if (wanted === "file" || wanted === "outer") {
      if (scope !== file) scope.entries.set(name, wanted);
      return;
    }
    if (scope.entries.get(name) === "file") scope = file;
    const entry = scope.entries.get(name) ?? [];
    if (typeof entry === "string" || declared.has(node) || (entry.length > 0 && !facts.declarator)) return;
    let owner = scope;
    while (owner.kind === "block") owner = owner.outer as Scope;
    const isOuter = owner.kind === "class" || owner === file;
    // A second declaration may be the one that is compiled, as under `#if` and `#else`.
    const isDoubtful = entry.some(({ binding }) => JSON.stringify(binding.type) !== JSON.stringify(facts.type));
    const binding = new Variable(
      sources,
      facts,
      isDoubtful ? undefined : facts.type,
      facts.declarator && declaration,
      owner.node,
      isOuter,
    );
    entry.push({ from: table.isOrdered && scope.kind !== "class" ? node.index : 0, binding });
    scope.entries.set(name, entry);
    if (facts.declarator) declared.set(node, binding);
  }

  function declareAll(node: Node, scope: Scope): void {
    const isVariable = (name: string): boolean => find(scope, name, node.index) !== undefined;
    for (const one of table.declaredBy(node, isVariable)) declare(one, node, scope);
  }

  function visit(node: Node, within: Scope): void {
    const around = table.isOutside(node) ? (within.outer ?? within) : within;
    const kind = table.kinds.get(node.type);
    const scope = kind ? open(node, kind, around) : around;
    if (kind === "class" && table.seesMembers) for (const member of node.parts) declareAll(member, scope);
    declareAll(node, scope);
    if (node.isLeaf && (declared.has(node) || table.isName(node))) references.push([node, scope]);
    const canWait =
      kind === "function" && !node.closest((outer) => outer.is("function")) && !table.declaresOutside?.(node);
    for (const part of node.parts) {
      if (canWait && part.is("block")) waiting.set(part, scope);
      else visit(part, scope);
    }
  }

  function isCaptured(from: Scope, { owner }: Binding): boolean {
    for (let scope: Scope | undefined = from; scope && scope.node !== owner; scope = scope.outer) {
      if (scope.kind !== "block" && !table.runsAtOnce?.(scope.node)) return true;
    }
    return false;
  }

  function walk(start: Node, within: Scope): void {
    waiting.delete(start);
    visit(start, within);
    for (const [node, scope] of references.splice(0)) {
      const binding = declared.get(node) ?? find(scope, node.text, node.index);
      if (binding) uses.set(node, binding.addUse(node, declared.has(node), isCaptured(scope, binding)));
    }
  }

  function findUses({ name, owner }: Binding): void {
    const isOuter = !owner.is("function") && !owner.closest((outer) => outer.is("function"));
    for (const body of isOuter ? waiting.keys() : owner.parts) {
      if (waiting.has(body) && body.text.includes(name)) walk(body, waiting.get(body) as Scope);
    }
  }

  walk(tree.root, file);
  return {
    use(node: Node): Use | undefined {
      if (!node.isLeaf || !node.isNamed || uses.has(node)) return uses.get(node);
      const body = node.closest((outer) => waiting.has(outer));
      if (body) walk(body, waiting.get(body) as Scope);
      return uses.get(node);
    },
    bindingAt(node: Node, name: string): Binding | undefined {
      const body = node.closest((outer) => waiting.has(outer));
      if (body) walk(body, waiting.get(body) as Scope);
      return find(scopes.get(node.closest((outer) => scopes.has(outer)) as Node) ?? file, name, node.index);
    },
    memberOf(scope: Node, name: string): Binding | undefined {
      const entry = scopes.get(scope)?.entries.get(name);
      return typeof entry === "object" ? entry[0].binding : undefined;
    },
  };
}
