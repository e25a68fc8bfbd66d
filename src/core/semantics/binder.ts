// Resolves each name of a file to its variable. The walk builds the scopes, and the names are looked up after it, since
// a name may be declared below its use.
import type { Binding, Declared, Names, ScopeKind, ScopeTable, Use } from "../../languages/semantics.js";
import type { Node, Tree } from "../../languages/tree.js";

interface Scope {
  readonly node: Node;
  readonly kind: ScopeKind | "file";
  readonly outer?: Scope;
  /** For each name: its declarations in order, or the other scope that it belongs to. */
  readonly entries: Map<string, { readonly from: number; readonly binding: Binding }[] | "file" | "outer">;
  readonly inherited: readonly (Node | undefined)[];
}

/** A class that is not in the file may have a member of any name. */
const UNKNOWN = "unknown";

export function bind({ root }: Tree, table: ScopeTable): Names {
  const scopes = new Map<Node, Scope>();
  const file = open(root, "file");
  const references: [name: Node, scope: Scope][] = [];
  const declared = new Map<Node, Binding>();
  const bindings: Binding[] = [];

  function open(node: Node, kind: Scope["kind"], outer?: Scope): Scope {
    const scope = { node, kind, outer, entries: new Map(), inherited: table.inheritedBy?.(node) ?? [] };
    scopes.set(node, scope);
    return scope;
  }

  function findIn(scope: Scope, name: string, at: number, seen?: Set<Scope>): Binding | typeof UNKNOWN | undefined {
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

  function find(from: Scope, name: string, at: number): Binding | undefined {
    for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
      const found =
        scope.kind === "class" && scope !== from && !table.seesMembers ? undefined : findIn(scope, name, at);
      if (found) return found === UNKNOWN ? undefined : found;
    }
    return undefined;
  }

  function declare({ name: node, scope: wanted, ...facts }: Declared, declaration: Node, within: Scope): void {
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
    const isShared = Boolean(facts.declarator && (facts.isLasting || facts.isAlias || isOuter));
    // A second declaration may be the one that is compiled, as under `#if` and `#else`.
    const isDoubtful = entry.some(({ binding }) => JSON.stringify(binding.type) !== JSON.stringify(facts.type));
    const binding: Binding = {
      ...facts,
      name,
      type: isDoubtful ? undefined : facts.type,
      owner: owner.node,
      declaration: facts.declarator && declaration,
      uses: [],
      isWatched: isShared,
      isVolatile: isShared && (!facts.isConstant || Boolean(facts.isAlias)),
    };
    entry.push({ from: table.isOrdered && scope.kind !== "class" ? node.index : 0, binding });
    scope.entries.set(name, entry);
    bindings.push(binding);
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
    if (!node.isLeaf) for (const part of node.parts) visit(part, scope);
    else if (declared.has(node) || table.isName(node)) references.push([node, scope]);
  }

  function isCaptured(from: Scope, { owner }: Binding): boolean {
    for (let scope: Scope | undefined = from; scope && scope.node !== owner; scope = scope.outer) {
      if (scope.kind !== "block" && !table.runsAtOnce?.(scope.node)) return true;
    }
    return false;
  }

  visit(root, file);
  const uses = new Map<Node, Use>();
  for (const [node, scope] of references) {
    const binding = declared.get(node) ?? find(scope, node.text, node.index);
    if (!binding) continue;
    const isDeclaration = declared.has(node);
    const use: Use = { node, binding, isDeclaration, isCaptured: isCaptured(scope, binding), access: "read" };
    uses.set(node, use);
    binding.uses.push(use);
  }
  return { use: (node) => uses.get(node), bindings };
}
