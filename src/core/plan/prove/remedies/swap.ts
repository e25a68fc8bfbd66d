// Three assignments through a temporary become the library's swap.
import { eachOf, obstacle, type Proof } from "../../../../data/obstacle.js";
import { holds } from "../../../../data/source.js";
import type { Use } from "../../../../languages/semantics.js";
import type { Node } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import { type Draft, replacingCopy } from "../draft.js";
import { ladderAround, statementsOf } from "../ladder.js";
import { spelling } from "../unify.js";

const STEPS = 3;

/** The two sides of a statement that only assigns, to a variable or to an element. */
function sidesOf({ facts }: Model, statement: Node): readonly Node[] | undefined {
  const { target, value } = facts.assignmentIn(statement) ?? {};
  if (target && value) return [target, value];
  const [assignment] = statement.parts;
  return statement.parts.length === 1 && assignment.children[1]?.type === "=" ? assignment.parts : undefined;
}

/** Whether it names a variable, or an element by indices that can do no harm. */
function isPlace(model: Model, node: Node): boolean {
  const isIndex = (part: Node): boolean =>
    !!model.use(part) ||
    model.facts.isLiteral(part) ||
    (!part.is("call") && (part.is("binary") || part.is("separator")) && part.parts.every(isIndex));
  return node.is("index") ? isPlace(model, node.parts[0]) && node.parts.slice(1).every(isIndex) : !!model.use(node);
}

function* swapIn(model: Model, region: Region): Proof<{ steps: Region; line: string; absorbed: Use[] }> {
  const rung = region.nodes[0].is("if")
    ? ladderAround(model, region.nodes[0])?.rungs.find(({ test }) => test && holds(region, test))
    : undefined;
  const nodes = (rung ? statementsOf(model, rung) : region.nodes).slice(-STEPS);
  const sides = nodes.map((statement) => sidesOf(model, statement) ?? []);
  if (
    nodes.length < STEPS ||
    !sides.every(([, value], at) => value && spelling(value) === spelling(sides[(at + 1) % STEPS][0] ?? nodes[0]))
  )
    yield obstacle("not-whole");
  const [temporary, one, other] = sides.map(([target]) => target);
  const steps = model.region(nodes);
  const spare = model.use(temporary)?.binding;
  if (!spare || spare.isWatched || steps.isOutput(spare) || steps.flow.isReadOnFailure(steps, spare))
    return yield obstacle("results", temporary);
  if (steps.declares(spare) && !steps.owns(spare)) yield obstacle("not-visible", temporary);
  // Setting one place must not move the other, as it does in a swap of `i` and `next[i]`.
  const moved = [temporary, one, other].flatMap((place) => model.use(place)?.binding ?? []);
  const indices = [one, other].flatMap((place) => (place.is("index") ? model.usesIn([place]) : []));
  const isNested = [one, other].some((place) =>
    place
      .all()
      .some(
        (node) =>
          node.is("index") &&
          node.parts.slice(1).some((index) => index.all().some((inner) => inner !== index.parent && inner.is("index"))),
      ),
  );
  if (
    !isPlace(model, one) ||
    !isPlace(model, other) ||
    isNested ||
    indices.some(({ binding }) => moved.includes(binding))
  )
    yield obstacle("too-early", other);
  const types = [temporary, one, other].map((place) => model.facts.typeOf(place));
  const type = model.limits.typing && (yield* model.limits.typing.common(types, one.text));
  if (!model.facts.isPlain(type) || type?.dimensions.length) yield obstacle("other-function", one);
  return {
    steps,
    line: model.printer.swap?.line(one.text, other.text) ?? "",
    absorbed: steps.uses.filter(({ binding }) => binding === spare),
  };
}

export function* swap(model: Model, regions: readonly Region[]): Proof<Draft> {
  const swaps = yield* eachOf(regions, (region) => swapIn(model, region));
  const calls = swaps.map(({ steps, line }) => replacingCopy(model, steps, [line]));
  return {
    edits: [...(model.printer.swap?.needs ?? []), ...calls],
    code: "",
    calls,
    addsNames: false,
    absorbed: swaps.flatMap(({ absorbed }) => absorbed),
  };
}
