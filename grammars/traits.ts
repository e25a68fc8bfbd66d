/** What a kind of node is, in any language. Code outside a language's folder asks for these, never for a node's type. */
export type Trait =
  | "comment"
  /** Neither code nor a comment: a line's continuation. */
  | "filler";

/** For each trait, the named node types that have it, parted by spaces. A type may have several. */
export type Traits = Readonly<Partial<Record<Trait, string>>>;
