import type { Definition, DefinitionKind, Links } from "../data/outline.js";
import type { Directive } from "./syntax.js";
import type { Node } from "./tree.js";

/** Where a language's trees hold what the outline wants. Lists, and the keys of records, are parted by spaces. */
export interface OutlineRules {
  /** The node types of names, and of a string's own text. */
  readonly names: string;
  readonly strings: string;
  /** Those that give their last child to their first, and those of `false` and of whole numbers. */
  readonly assignments: string;
  readonly literals: string;
  /** Those that only qualify the names in them, by their field `name`. */
  readonly namespaces?: string;
  /** By node type. `owner` is the definition around the node. */
  readonly defines: Readonly<Record<string, (node: Node, owner: Owner | undefined) => Declared[]>>;
  /** Those of them that define nothing in a function. */
  readonly outsideFunctions?: string;
  /** By node type. */
  readonly links: Readonly<Record<string, (node: Node, links: Links) => void>>;
  /** By name: what it may mean for a file to have that name in it. */
  readonly signs: Readonly<Record<string, (name: Node, links: Links) => void>>;
  /** Gives the names in each directive. */
  readDirectives?(directives: readonly Directive[], root: Node, links: Links): string[][];
}

export type Owner = Pick<Definition, "kind" | "name">;

/** What a node defines. A function in a class needs no kind of its own. */
export interface Declared extends Pick<Definition, "lacksBody" | "isImplied"> {
  readonly kind: DefinitionKind;
  readonly name: Node | undefined;
  readonly parents?: readonly string[];
  /** As `zoo` and `Dog` in `zoo::Dog::feed`. */
  readonly qualifiers?: readonly string[];
}

/** Where a program starts, on a computer or on a board. */
export const ENTRY_POINT = /^(?:\w*main|setup|loop)$/i;
export const MAIN = "main";
export const FOUND_BY_TEST_RUNNER = /^test|tests?$/i;

/** The words of a command or a string that could be paths. */
export const pathsIn = (text: string): string[] => text.match(/[\p{L}\p{N}_./\\+-]+/gu) ?? [];

export const nodesOf = (type: string, within: Node): Node[] => within.tree.where(({ name }) => name === type, within);
