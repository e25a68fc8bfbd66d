// What the model knows of some statements, or of one expression.
import { type Obstacle, obstacle } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import type { Binding, Passage, Stretch, Use } from "../../languages/semantics.js";
import type { Node } from "../../languages/tree.js";
import type { Flow } from "./flow.js";
import type { Model } from "./model.js";

export interface Jump {
  readonly node: Node;
  readonly kind: "break" | "continue" | "return";
}

export class Region implements Passage {
  readonly start: number;
  readonly end: number;
  readonly host: Node;
  readonly all: readonly Node[];
  readonly uses: readonly Use[];
  private isFar: boolean | undefined;

  constructor(
    private readonly model: Model,
    readonly nodes: readonly Node[],
    readonly isExpression: boolean,
  ) {
    this.start = nodes[0].start;
    this.end = nodes[nodes.length - 1].end;
    this.host = nodes[0].closest((node) => node.is("function")) ?? model.tree.root;
    this.all = nodes.flatMap((node) => node.all());
    this.uses = this.all.flatMap((node) => model.use(node) ?? []);
  }

  get flow(): Flow {
    return this.model.flowOf(this.host);
  }

  get text(): string {
    return this.model.tree.text.slice(this.start, this.end);
  }

  get reachesFar(): boolean {
    this.isFar ??= this.all.some((node) => this.model.facts.reachesFar(node));
    return this.isFar;
  }

  /** What keeps the model from following its variables and jumps. Nothing else that it says holds unless this is empty. */
  get opaque(): Obstacle[] {
    const { model, host } = this;
    // After an error, the rest of a function may lie beside it.
    const next = host.parent.children[host.parent.children.indexOf(host) + 1];
    if (
      host.isBroken ||
      next?.isError ||
      (next?.isBroken && !next.is("function")) ||
      host.closest(({ isError }) => isError)
    )
      return [obstacle("unparsed")];
    const doubts = [...model.doubtsIn(host), ...this.all.flatMap((node) => model.facts.doubtAbout?.(node) ?? [])];
    const isInner = (this.nodes[0].closest((node) => node.is("closure") || node === host) ?? host) !== host;
    return doubts.length === 0 && (isInner || !this.flow.has(this)) ? [obstacle("not-in-function")] : doubts;
  }

  /** What would mean something else in another function. */
  get ties(): Obstacle[] {
    const isKnown = (node: Node): boolean => !node.isNamed || node.is("movable") || node.is("value");
    return this.all.flatMap(
      (node) => this.model.facts.tieOf(node, this) ?? (isKnown(node) ? [] : obstacle("tied", node)),
    );
  }

  /** The `return`s, and each `break` and `continue` that belongs to a statement around the region. */
  get jumps(): Jump[] {
    const { control } = this.model.facts;
    return this.all.flatMap((node): Jump[] => {
      const kind = control(node)?.is;
      if (kind !== "break" && kind !== "continue") return kind === "return" ? [{ node, kind }] : [];
      const catches = (outer: Node): boolean => {
        const around = outer.index >= this.nodes[0].index ? control(outer) : undefined;
        if (around?.is === "loop") return !(around.otherwise && holds(around.otherwise, node));
        return around?.is === "switch" && kind === "break";
      };
      return node.closest(catches) ? [] : [{ node, kind }];
    });
  }

  /** Whether control can run off its end. */
  get completes(): boolean {
    return this.flow.completes(this);
  }

  get endsFunction(): boolean {
    return this.host.is("function") && this.model.facts.bodyOf(this.host).at(-1) === this.nodes.at(-1);
  }

  /** Whether it may read the value that the variable had before. */
  isInput(binding: Binding): boolean {
    return this.flow.readsFirst(this, binding);
  }

  /** Whether later code may read the value that the variable has after it. */
  isOutput(binding: Binding): boolean {
    return this.flow.isReadAfter(this, binding);
  }

  writes(binding: Binding): boolean {
    return this.uses.some((use) => use.binding === binding && use.access !== "read");
  }

  /** Whether the variable may change while it runs. */
  mayChange(binding: Binding): boolean {
    return this.writes(binding) || (binding.isVolatile && this.reachesFar);
  }

  declares({ declaration }: Binding): boolean {
    return declaration !== undefined && holds(this, declaration);
  }

  /** Whether the variable begins and ends in it. */
  owns(binding: Binding): boolean {
    if (binding.owner !== this.host && holds(this, binding.owner)) return true;
    return this.declares(binding) && binding.uses.every(({ node }) => holds(this, node));
  }

  hasValue(binding: Binding, ignored?: readonly Stretch[]): boolean {
    const { model, host } = this;
    if (!model.facts.needsValues) return true;
    if (binding.owner === host) return this.flow.isSetBefore(this, binding, ignored);
    const { root } = model.tree;
    if (binding.owner !== root) return binding.type !== undefined;
    // A global has its value if the file sets it before it defines the function.
    const { start, end } = host.outermost;
    return model.flowOf(root).isSetBefore({ start, end, nodes: [host.outermost] }, binding);
  }
}
