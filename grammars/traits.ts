/** What a kind of node is, in any language. Code outside a language's folder asks for these, never for a node's type. */
export type Trait =
  | "comment"
  /** Neither code nor a comment: a line's continuation. */
  | "filler"
  | "function"
  /** Code that is written in one place and may run at another time. */
  | "closure"
  /** A list of statements with a scope or an indentation of its own. */
  | "block"
  | "statement"
  | "declaration"
  | "if"
  | "finally"
  | "name"
  /** Its lines are its value, so they are never indented anew. */
  | "string"
  /** An expression that an argument could stand for. */
  | "value"
  /** A value that is new each time, and is only its parts. */
  | "data"
  | "parentheses"
  | "call"
  /** Selects a member of its first part. */
  | "member"
  /** Selects an element of its first part. */
  | "index"
  /** An operator between two operands. */
  | "binary"
  /** Binds so loosely that it needs parentheses as an operand of "or". */
  | "loose"
  /** Sets its parts apart, so that a sum needs no parentheses there. */
  | "separator"
  /** Gives a variable its first value, and is no value by itself. */
  | "initializer"
  /** Known to mean the same in any function. So is every value. */
  | "movable"
  /** The model does not follow it, so nothing is known of a function that has one. */
  | "unfollowed";

/** For each trait, the named node types that have it, parted by spaces. A type may have several. */
export type Traits = Readonly<Partial<Record<Trait, string>>>;

/** Both lists of each trait. */
export function withTraits(base: Traits, more: Traits): Traits {
  const joined = Object.entries(more).map(([trait, names]) => [trait, `${base[trait as Trait] ?? ""} ${names}`.trim()]);
  return { ...base, ...Object.fromEntries(joined) };
}
