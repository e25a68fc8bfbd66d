// What a language lets a parent class take over from its children.
import type { Proof } from "../data/obstacle.js";
import { aboveComments, type Edit, indentAt, lineEnd, moved } from "./edits.js";
import type { Definition } from "./printer.js";
import type { Node } from "./tree.js";

export interface Member {
  readonly node: Node;
  /** One declaration may have several. */
  readonly names: readonly string[];
  readonly isMethod: boolean;
}

export interface Hierarchy {
  /** Those of the file, in its order. */
  readonly classes: readonly Node[];
  membersOf(definition: Node): Member[];
  /** The names that the member may look up in its class, if nothing else ties it there. */
  needsOf(member: Member): Proof<string[]>;
  /** Gives `members`, of the first class, to the parent that all have; or if they have none, to a new one. */
  adopt(
    classes: readonly Node[],
    members: readonly Member[],
    newName: () => string,
  ): Proof<Definition & { readonly isNew: boolean }>;
}

/** A member with its comments, as it reads at `indent`. */
export function memberText({ node }: Member, edits: readonly Edit[], indent: string): string {
  const { tree } = node;
  const top = aboveComments(tree, node.start);
  return (
    indent +
    moved(tree, { start: top + indentAt(tree.text, top).length, end: lineEnd(tree.text, node.end) }, edits, indent)
  );
}

/** Fields stand close together, and methods apart. */
export const membersText = (members: readonly Member[], textOf: (member: Member) => string): string =>
  members
    .map((member, at) => (at > 0 && (member.isMethod || members[at - 1].isMethod) ? "\n" : "") + textOf(member))
    .join("\n");
