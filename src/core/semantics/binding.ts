// A variable and its uses. What each use does to it is worked out when that is first asked.
import type { Access, Binding, Declared, Facts, Type, Use } from "../../languages/semantics.js";
import type { Node } from "../../languages/tree.js";

/** What a variable asks of the rest of the model. */
export interface Sources {
  /** Binds the functions that may use it, and have not been needed so far. */
  findUses(binding: Binding): void;
  accessOf: Facts["accessOf"];
}

export class Variable implements Binding {
  readonly name: string;
  readonly isParameter?: boolean;
  readonly declarator?: Node;
  readonly value?: Node;
  readonly isAlias?: boolean;
  readonly isConstant?: boolean;
  private readonly found: Use[] = [];
  private readonly isShared: boolean;
  private isComplete = false;
  private exposure: { readonly isWatched: boolean; readonly isVolatile: boolean } | undefined;

  constructor(
    private readonly sources: Sources,
    declared: Declared,
    readonly type: Type | undefined,
    readonly declaration: Node | undefined,
    readonly owner: Node,
    isOuter: boolean,
  ) {
    this.name = declared.name.text;
    ({ isParameter: this.isParameter, declarator: this.declarator, value: this.value } = declared);
    ({ isAlias: this.isAlias, isConstant: this.isConstant } = declared);
    this.isShared = Boolean(declaration && (declared.isLasting || declared.isAlias || isOuter));
  }

  get uses(): readonly Use[] {
    if (this.isComplete) return this.found;
    this.isComplete = true;
    this.sources.findUses(this);
    return this.found.sort((one, other) => one.node.start - other.node.start);
  }

  get isWatched(): boolean {
    return this.isShared || this.exposed().isWatched;
  }

  get isVolatile(): boolean {
    return this.isAlias || (!this.isConstant && (this.isShared || this.exposed().isVolatile));
  }

  addUse(node: Node, isDeclaration: boolean, isCaptured: boolean): Use {
    const use = new Mention(this.sources, node, this, isDeclaration, isCaptured);
    this.found.push(use);
    return use;
  }

  private exposed(): NonNullable<Variable["exposure"]> {
    this.exposure ??= {
      isWatched: this.uses.some((use) => use.isCaptured || (use as Mention).effect.exposes),
      isVolatile: this.uses.some(
        (use) => (use.isCaptured && use.access !== "read") || (use as Mention).effect.exposes === "set",
      ),
    };
    return this.exposure;
  }
}

class Mention implements Use {
  private known: ReturnType<Facts["accessOf"]> | undefined;

  constructor(
    private readonly sources: Sources,
    readonly node: Node,
    readonly binding: Binding,
    readonly isDeclaration: boolean,
    readonly isCaptured: boolean,
  ) {}

  get effect(): ReturnType<Facts["accessOf"]> {
    this.known ??= this.sources.accessOf(this);
    return this.known;
  }

  get access(): Access {
    return this.effect.access;
  }
}
