/** A statement as first read, before what is not logic is dropped. */
export interface Draft {
  /** Its lexemes; `last` is exclusive. */
  first: number;
  last: number;
  kind: number;
  /** The header that it stands under. */
  parent: Draft | undefined;
  /** Where it ends in the text, with its `;` or its body's `}`. */
  end: number;
}
