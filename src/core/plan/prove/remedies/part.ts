// Where whole copies cannot become calls, the longest stretch of statements that they all share still may.
import { sumOf } from "../../../../data/collections.js";
import { firstOf, obstacle, type Proof } from "../../../../data/obstacle.js";
import type { Node } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import type { Draft } from "../draft.js";
import { spanOf } from "../locate.js";
import { newFunction } from "./function.js";

/** A smaller part would leave the block looking much as it did. */
const LEAST_SHARE = 0.5;
const LEAST_LINES = 3;
/** Each attempt checks all preconditions again. */
const MOST_ATTEMPTS = 8;
const MOST_STATEMENTS = 60;

/** A statement's form, whatever its names and values. */
function formOf(model: Model, node: Node): string {
  if (model.facts.isLiteral(node) || model.use(node)) return "_";
  if (node.isLeaf) return model.facts.isValue(node) ? "_" : node.text;
  return `(${node.children.map((child) => formOf(model, child)).join(" ")})`;
}

export function* sharedPart(model: Model, regions: readonly Region[]): Proof<Draft> {
  const [first] = regions;
  const forms = regions.map(({ nodes }) => nodes.slice(0, MOST_STATEMENTS).map((node) => formOf(model, node)));
  const sizes = first.nodes.map((node) => node.all().length);
  const windows: { parts: (readonly Node[])[]; size: number }[] = [];
  for (let from = 0; from < forms[0].length; from++) {
    for (let to = from + 1; to <= forms[0].length; to++) {
      const wanted = forms[0].slice(from, to);
      const starts = forms.map((list, index) =>
        index === 0 ? from : list.findIndex((_, at) => wanted.every((form, offset) => form === list[at + offset])),
      );
      if (starts.includes(-1)) break;
      const parts = starts.map((start, index) => regions[index].nodes.slice(start, start + wanted.length));
      const { start, end } = spanOf(parts[0]);
      const size = sumOf(sizes.slice(from, to), Number);
      const isWorthIt =
        size >= LEAST_SHARE * first.all.length && model.tree.text.slice(start, end).split("\n").length >= LEAST_LINES;
      if (isWorthIt && regions.some(({ nodes }) => nodes.length > wanted.length)) windows.push({ parts, size });
    }
  }
  const chosen = windows.sort((one, other) => other.size - one.size).slice(0, MOST_ATTEMPTS);
  if (chosen.length === 0) yield obstacle("too-little");
  const proofs = chosen.map(({ parts }) =>
    newFunction(
      model,
      parts.map((nodes) => model.region(nodes)),
    ),
  );
  return { ...(yield* firstOf(proofs)), isPartial: true };
}
