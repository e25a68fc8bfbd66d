// The control-flow graph of one function, with a step for each use of a variable, and the questions asked of it.
import { holds } from "../../data/source.js";
import type { Binding, Control, Facts, Names, Stretch, Use } from "../../languages/semantics.js";
import type { Node } from "../../languages/tree.js";

interface Step {
  readonly next: Step[];
  readonly use?: Use;
}

/** Where each way out leads. */
interface Exits {
  readonly break?: Step;
  readonly continue?: Step;
  readonly return: Step;
  /** The handlers and `finally` that an exception here may reach. */
  readonly throw?: Step;
}

interface Span {
  readonly entry: Step;
  readonly exit: Step;
  readonly exits: Exits;
}

/** What a search does at a step. */
type Verdict = "found" | "stop" | undefined;

const step = (...next: (Step | undefined)[]): Step => ({ next: next.filter((one) => one !== undefined) });

function search(from: readonly Step[], judge: (step: Step) => Verdict): boolean {
  const seen = new Set(from);
  for (const at of seen) {
    const verdict = judge(at);
    if (verdict === "found") return true;
    if (!verdict) for (const next of at.next) seen.add(next);
  }
  return false;
}

const overwrites = (use: Use | undefined, variable: Binding): boolean =>
  use?.binding === variable && (use.access === "set" || use.access === "declare");

function firstRead({ use }: Step, variable: Binding): Verdict {
  if (use?.binding !== variable) return undefined;
  return overwrites(use, variable) ? "stop" : "found";
}

export class Flow {
  private readonly spans = new Map<Node, Span>();
  private readonly end = step();
  private readonly start: Step;

  constructor(
    private readonly facts: Facts,
    private readonly names: Names,
    host: Node,
  ) {
    this.start = this.chain(facts.bodyOf(host), this.end, { return: this.end });
  }

  /** Whether the stretch may read the value that the variable had before it. */
  readsFirst(stretch: Stretch, variable: Binding): boolean {
    const { entry, exit } = this.spanOf(stretch);
    const isOutside = (at: Step): boolean => at === exit || (at.use !== undefined && !holds(stretch, at.use.node));
    return search([entry], (at) => (isOutside(at) ? "stop" : firstRead(at, variable)));
  }

  isReadAfter(stretch: Stretch, variable: Binding): boolean {
    return search([this.spanOf(stretch).exit], (at) => firstRead(at, variable));
  }

  /** Whether a handler, or what follows it, may read what the stretch had set when it failed. */
  isReadOnFailure(stretch: Stretch, variable: Binding): boolean {
    const handlers = this.spanOf(stretch).exits.throw;
    return handlers !== undefined && search([handlers], (at) => firstRead(at, variable));
  }

  /** Whether some way through the stretch does not set the variable. */
  mayKeep(stretch: Stretch, variable: Binding): boolean {
    const { entry, exit, exits } = this.spanOf(stretch);
    return search([entry], (at) => {
      if (at === exit) return "found";
      return at === exits.throw || overwrites(at.use, variable) ? "stop" : undefined;
    });
  }

  /** Whether the variable has a value on every way to the stretch, leaving aside the writes within `ignored`. */
  isSetBefore(stretch: Stretch, variable: Binding, ignored: readonly Stretch[] = []): boolean {
    const { entry } = this.spanOf(stretch);
    const counts = ({ node }: Use): boolean => !ignored.some((other) => holds(other, node));
    const unset = variable.uses.flatMap(({ node, access }) =>
      access === "declare" ? (this.spans.get(node)?.exit ?? []) : [],
    );
    return !search(variable.isParameter ? unset : [this.start, ...unset], (at) => {
      if (at === entry) return "found";
      return at.use?.binding === variable && at.use.access === "set" && counts(at.use) ? "stop" : undefined;
    });
  }

  /** Whether the variable has a value on some way to the stretch. */
  maySetBefore(stretch: Stretch, variable: Binding): boolean {
    const { entry } = this.spanOf(stretch);
    const writes = variable.uses.filter(({ access }) => access === "set" || access === "change");
    const from = writes.flatMap(({ node }) => this.spans.get(node)?.exit ?? []);
    return search(variable.isParameter ? [this.start] : from, (at) => {
      if (at === entry) return "found";
      return at.use?.binding === variable && at.use.access === "declare" ? "stop" : undefined;
    });
  }

  /** Whether the variable comes to the stretch with the value of its declaration, on every way there. */
  keepsFirstValue(stretch: Stretch, variable: Binding): boolean {
    const { entry } = this.spanOf(stretch);
    const writes = variable.uses.filter(({ access, isDeclaration }) => access !== "read" && !isDeclaration);
    const from = writes.flatMap(({ node }) => this.spans.get(node)?.exit ?? []);
    return !search([this.start, ...from], (at) => {
      if (at === entry) return "found";
      return at.use?.binding === variable && at.use.isDeclaration ? "stop" : undefined;
    });
  }

  /** Whether control can run off the stretch's end. */
  completes(stretch: Stretch): boolean {
    const { entry, exit, exits } = this.spanOf(stretch);
    const ways = Object.values(exits);
    return search([entry], (at) => (at === exit ? "found" : ways.includes(at) ? "stop" : undefined));
  }

  has({ nodes }: Stretch): boolean {
    return nodes.every((node) => this.spans.has(node));
  }

  private spanOf({ nodes }: Stretch): Span {
    const first = this.spans.get(nodes[0]) as Span;
    return { ...first, exit: (this.spans.get(nodes[nodes.length - 1]) as Span).exit };
  }

  private chain(nodes: readonly (Node | undefined)[] = [], next: Step, exits: Exits): Step {
    return nodes.reduceRight((after: Step, node) => this.link(node, after, exits), next);
  }

  /** Gives the step at which `node` begins, if `next` comes after it. */
  private link(node: Node | undefined, next: Step, exits: Exits): Step {
    if (!node) return next;
    const exit = step(next);
    const use = node.isLeaf ? this.names.use(node) : undefined;
    const control = this.facts.control(node) ?? { is: "sequence", parts: node.parts };
    const entry = step(use ? { use, next: [exit] } : this.through(control, exit, exits), exits.throw);
    this.spans.set(node, { entry, exit, exits });
    return entry;
  }

  private through(control: Control, next: Step, exits: Exits): Step {
    switch (control.is) {
      case "sequence":
        return this.chain(control.parts, next, exits);
      case "choice":
        return control.rungs.reduceRight((rest: Step, { test, body }) => {
          const taken = this.link(body, next, exits);
          return test ? this.link(test, step(taken, rest), exits) : taken;
        }, next);
      case "loop": {
        const fork = step(control.runs === "always" ? undefined : this.link(control.otherwise, next, exits));
        const test = this.link(control.test, fork, exits);
        const again = step(this.chain(control.step, test, exits));
        const round = this.chain(control.round, again, { ...exits, break: next, continue: again });
        fork.next.push(round);
        return this.chain(control.start, control.runs === "once at least" ? round : test, exits);
      }
      case "switch": {
        const fork = step(control.hasDefault ? undefined : next);
        control.cases.reduceRight((below: Step, node) => {
          const entry = this.link(node, below, { ...exits, break: next });
          fork.next.push(entry);
          return entry;
        }, next);
        return this.link(control.subject, fork, exits);
      }
      case "guard": {
        // After a `finally`, control goes on in whichever way it was going.
        const always = control.always && this.link(control.always, step(next, ...Object.values(exits)), exits);
        const outer = always ? { ...exits, throw: step(always) } : exits;
        const done = always ?? next;
        const handlers = step(...control.handlers.map((node) => this.link(node, done, outer)), outer.throw);
        const rest = step(this.link(control.otherwise, done, outer), handlers);
        return this.chain(control.body, rest, { ...outer, throw: handlers });
      }
      default:
        return this.chain(control.parts, step(exits[control.is], exits.throw), exits);
    }
  }
}
