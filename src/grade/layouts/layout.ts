import type { Entry } from "../../input/entries.js";
import type { LayoutName, Member } from "../types.js";

/** A layout's verdict that a file or folder of the download is one student's. */
export interface Claim {
  /** Claims with one id make one submission. */
  readonly id: string;
  readonly name: string;
  /** Absent if the download names the student but holds nothing of theirs. */
  readonly entry?: Entry;
  /** A file's name as the student gave it. A folder's content needs none: it lies at the submission's root. */
  readonly fileName?: string;
  readonly attempt?: Attempt;
  /** How a later upload took this file's place, to follow "main.py was". */
  readonly replaced?: string;
  /** What else the teacher should know about the student's attempts. */
  readonly warning?: string;
  readonly members?: readonly Member[];
}

export interface Attempt {
  /** As the download spells it. */
  readonly label: string;
  /** Sorts from earliest to latest, with digits compared as numbers. */
  readonly order: string;
}

/** How one course system names what it exports. */
export interface Layout {
  readonly name: LayoutName;
  /** The entries, of those given, that bear the system's names. */
  recognise(entries: readonly Entry[]): Entry[];
  /** Whose they are. `beside` holds the folder's other entries; those that only serve the system are its `own`. */
  claim(entries: readonly Entry[], beside: readonly Entry[]): Claims | Promise<Claims>;
}

export interface Claims {
  readonly claims: readonly Claim[];
  readonly own?: readonly Entry[];
  /** What the teacher should know about the download as a whole. */
  readonly notes?: readonly string[];
  /** The assignment's name, if the files bear it. */
  readonly assignment?: string;
}

export type Fields = Readonly<Record<string, string>>;

/** A layout whose names all match one expression, which has a group for each of its fields. */
export function namedBy(
  name: LayoutName,
  names: RegExp,
  claim: (named: readonly (readonly [Entry, Fields])[], beside: readonly Entry[]) => Claims | Promise<Claims>,
): Layout {
  return {
    name,
    recognise: (entries: readonly Entry[]): Entry[] => entries.filter((entry) => names.test(entry.name)),
    claim: (entries: readonly Entry[], beside: readonly Entry[]): Claims | Promise<Claims> =>
      claim(
        entries.map((entry) => [entry, names.exec(entry.name)?.groups ?? {}]),
        beside,
      ),
  };
}
