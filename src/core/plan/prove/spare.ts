// Removes the declarations that rewrites leave with nothing to do.
import type { Dialect, Variable } from "./dialect.js";
import { type Edit, removing, replacing } from "./edits.js";
import type { Draft } from "./remedies/draft.js";
import { holds, type Node } from "./tree.js";

export function spareDeclarations(dialect: Dialect, drafts: readonly Draft[]): Edit[] {
  const absorbed = new Set(drafts.flatMap((draft) => draft.absorbed ?? []));
  const isSpare = ({ declarator, declaration, type, uses, isParameter }: Variable): boolean => {
    if (!declarator || !declaration || isParameter || type?.kind !== "scalar") return false;
    const value = declarator.after("=");
    const isInert = value ? dialect.isLiteral(value) : declarator.type !== "init_declarator";
    const isListed = dialect.statementsIn(declaration.parent) !== undefined;
    return isInert && isListed && uses.every((use) => absorbed.has(use) || holds(declarator, use.node));
  };
  const spare = [...new Set([...absorbed].map(({ variable }) => variable))].filter(isSpare);
  return [...new Set(spare.map(({ declaration }) => declaration as Node))].flatMap((declaration): Edit[] => {
    const { children } = declaration;
    const declarators = children.filter((_, at) => /^[,;]$/.test(children[at + 1]?.type ?? ""));
    const kept = declarators.filter((node) => !spare.some(({ declarator }) => declarator === node));
    if (kept.length === 0) return [removing(dialect.tree.text, declaration)];
    // Each takes the comma before it, and those at the front the comma after.
    return declarators.flatMap((node, at) => {
      if (kept.includes(node)) return [];
      const range =
        node.start < kept[0].start
          ? { start: node.start, end: declarators[at + 1].start }
          : { start: declarators[at - 1].end, end: node.end };
      return [replacing(range, "")];
    });
  });
}
