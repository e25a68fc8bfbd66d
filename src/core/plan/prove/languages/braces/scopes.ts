// Resolves names to variables in the languages where a name is declared before it is used.
import type { Type, Variable } from "../../dialect.js";
import { type Node, setOf, type Tree } from "../../tree.js";

/** One variable of a declaration. */
export interface Declared {
  readonly name: Node;
  /** With its initial value. */
  readonly declarator: Node;
  readonly type?: Type;
  readonly isAlias?: boolean;
  /** It outlives the function's call. */
  readonly isLasting?: boolean;
  readonly isConstant?: boolean;
}

export interface ScopeRules {
  isFunction(node: Node): boolean;
  /** The variables that `node` declares. `isVariable` tells a name in scope from a type's. */
  declaredBy(node: Node, isVariable: (name: string) => boolean): Declared[];
  /** Whether the node may name a variable. */
  isName(node: Node): boolean;
  /** The body of a class whose members are in scope in `node`, though it is written elsewhere. They hide all else. */
  classAround?(node: Node): Node | "unknown" | undefined;
}

const CLASS_BODIES = setOf("field_declaration_list class_body enum_body_declarations interface_body");
const SCOPES =
  /^(?:compound_statement|block|constructor_body|declaration_list|switch_block|catch_clause|lambda_expression|for_range_loop|(?:for|enhanced_for|if|while|switch|try_with_resources)_statement)$/;

export interface Names {
  readonly variables: Map<Node, Variable>;
  /** The names that declare, each with what it declares. */
  readonly declared: Map<Node, Declared>;
}

export function resolveNames({ root }: Tree, rules: ScopeRules): Names {
  const names: Names = { variables: new Map(), declared: new Map() };
  /** Innermost last; `undefined` is a wall that no search passes. */
  const scopes: (Map<string, Variable> | undefined)[] = [new Map()];
  const members = new Map<Node, Map<string, Variable> | undefined>();
  const find = (name: string): Variable | undefined => scopes.findLast((scope) => !scope || scope.has(name))?.get(name);

  function declare(node: Node, owner: Node): void {
    for (const declared of rules.declaredBy(node, (name) => find(name) !== undefined)) {
      if (names.declared.has(declared.name)) continue;
      const { name, declarator, type, isAlias, isLasting, isConstant } = declared;
      const isShared = isLasting || isAlias || !rules.isFunction(owner);
      const scope = scopes[scopes.length - 1] as Map<string, Variable>;
      const earlier = scope.get(name.text);
      const variable: Variable = { name: name.text, owner, uses: [], type, isAlias, declaration: node, declarator };
      variable.isParameter = /parameter/.test(node.type) && !/catch/.test(node.type + node.parent.parent.type);
      variable.isWatched = isShared;
      variable.isVolatile = isShared && (!isConstant || isAlias);
      // As under `#if` and `#else`.
      if (earlier && JSON.stringify(earlier.type) !== JSON.stringify(type)) variable.type = undefined;
      scope.set(name.text, variable);
      names.variables.set(name, variable);
      names.declared.set(name, declared);
    }
  }

  function visit(node: Node, outer: Node): void {
    const isClass = CLASS_BODIES.has(node.type);
    const owner = isClass || rules.isFunction(node) ? node : outer;
    const depth = scopes.length;
    const around = rules.classAround?.(node);
    if (around === "unknown" || around?.parent.child("base_class_clause")) scopes.push(undefined);
    if (typeof around === "object") scopes.push(members.get(around));
    if (owner === node || SCOPES.test(node.type)) scopes.push(new Map());
    if (isClass) {
      for (const member of node.parts) declare(member, node);
      members.set(node, scopes[scopes.length - 1]);
    }
    // A range's own name is looked up before the loop's variable exists.
    const source = /^for_range_loop$|^enhanced_for/.test(node.type) ? node.after(":") : undefined;
    if (source) visit(source, owner);
    declare(node, owner);
    const variable = node.children.length === 0 && !names.variables.has(node) && rules.isName(node) && find(node.text);
    if (variable) names.variables.set(node, variable);
    for (const part of node.parts) if (part !== source) visit(part, owner);
    scopes.length = depth;
  }

  visit(root, root);
  return names;
}
