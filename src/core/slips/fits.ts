import type { TextRange } from "../../data/source.js";
import type { Type } from "../../languages/semantics.js";
import type { Node } from "../../languages/tree.js";
import type { Model } from "../semantics/model.js";

function leafAt({ tree }: Model, { start, end }: TextRange): Node | undefined {
  let node: Node | undefined = tree.root;
  while (node && !node.isLeaf) node = node.children.find((child) => child.start <= start && end <= child.end);
  return node;
}

/** Neither `const` nor an array's length keeps one variable from standing for another. */
const spelled = ({ base, pointer, dimensions }: Type): string =>
  `${base} ${pointer.replaceAll("const", "")} ${dimensions.length}`;

/** Whether the name at `meant` could be written at `found`: it means the same there, and has the type of what it replaces. */
export function fits(model: Model, found: TextRange, meant: TextRange): boolean {
  const [here, there] = [leafAt(model, found), leafAt(model, meant)];
  if (!here || !there) return false;
  const [old, wanted] = [model.use(here), model.use(there)];
  if (old?.isDeclaration) return false;
  // Where a compiler would reject a leftover, a name that is no variable is something else, such as a macro's word.
  if (Boolean(wanted) !== Boolean(old) && !model.facts.needsValues) return false;
  if (wanted && !model.facts.isLabel(here) && model.bindingAt(here, there.text) !== wanted.binding) return false;
  const [oldType, wantedType] = [old?.binding.type, wanted?.binding.type];
  return !oldType || !wantedType || spelled(oldType) === spelled(wantedType);
}
