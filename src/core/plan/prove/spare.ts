// Removes the declarations that rewrites leave with nothing to do.
import { groupBy } from "../../../data/collections.js";
import { type Edit, removing, replacing, withLastComment } from "../../../languages/edits.js";
import type { Binding } from "../../../languages/semantics.js";
import type { Node } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import type { Draft } from "./draft.js";

/** The comment that ends the line of a variable that is declared by itself. It goes wherever the variable does. */
export function noteOn({ tree }: Model, { declaration, declarator }: Binding): string {
  const isAlone = declaration?.is("declaration") && declaration.getAll(declarator?.field ?? "").length === 1;
  return declaration && isAlone ? tree.text.slice(declaration.end, withLastComment(tree, declaration).end).trim() : "";
}

export function spareDeclarations({ facts, tree }: Model, drafts: readonly Draft[]): Edit[] {
  const absorbed = new Set(drafts.flatMap((draft) => draft.absorbed ?? []));
  const isSpare = ({ declaration, value, type, uses }: Binding): boolean =>
    declaration?.is("declaration") === true &&
    facts.statementsIn(declaration.parent) !== undefined &&
    type?.kind === "scalar" &&
    (!value || facts.isLiteral(value)) &&
    uses.every((use) => absorbed.has(use) || use.isDeclaration);
  const spare = [...new Set([...absorbed].map(({ binding }) => binding))].filter(isSpare);
  return [...groupBy(spare, ({ declaration }) => declaration as Node)].flatMap(([declaration, bindings]): Edit[] => {
    const declarators = declaration.getAll(bindings[0].declarator?.field ?? "");
    const kept = declarators.filter((node) => !bindings.some(({ declarator }) => declarator === node));
    if (kept.length === 0)
      return [removing(tree.text, declarators.length === 1 ? withLastComment(tree, declaration) : declaration)];
    // Each takes the comma before it, and those at the front the comma after.
    return declarators.flatMap((node, at) => {
      if (kept.includes(node)) return [];
      const isAtFront = node.start < kept[0].start;
      return [
        replacing(
          isAtFront
            ? { start: node.start, end: declarators[at + 1].start }
            : { start: declarators[at - 1].end, end: node.end },
          "",
        ),
      ];
    });
  });
}
