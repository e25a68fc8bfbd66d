// What a file defines, uses and imports. It is packed into the digest, and only unpacked for those who ask.
import type { TextRange } from "./source.js";

export type DefinitionKind = "class" | "function" | "method" | "constructor" | "destructor" | "field";

export interface Definition extends TextRange {
  readonly kind: DefinitionKind;
  /** "" for a class that has none. A destructor goes by its class's name. */
  readonly name: string;
  /** With its package, namespaces and owners, parted by dots: `zoo.Dog.feed`. */
  readonly qualifiedName: string;
  /** The definition that it lies in. A field's is its class, even if a method sets it. */
  readonly owner?: Definition;
  /** The class or namespace that it names, if it is written outside that: `Dog` in `Dog::feed`. */
  readonly qualifier?: string;
  /** What a class extends or implements, without qualifiers or type arguments. */
  readonly parents: readonly string[];
  /** Those that it owns, in the order of the text. */
  readonly members: readonly Definition[];
  /** A prototype or an abstract method: the code is elsewhere. */
  readonly lacksBody?: boolean;
  /** The language or a framework may call it without naming it, as `main`, an operator or what a decorator registers. */
  readonly isImplied?: boolean;
  /**
   * The `hashText` of each name that it refers to, once for each time, without those of its members.
   * A string of one word is a name too, as in `getattr(shop, "open")`.
   */
  readonly uses: readonly number[];
}

/** What a file says of things outside it. */
export interface Links {
  package: string;
  /** Modules, classes and headers, as paths that may lack an ending: `os/path`, `java/util/*`, `../tank.h`. */
  readonly imports: string[];
  /** The words of its strings, if it has a way to run a file by name. */
  readonly mentions: string[];
  /** Its strings that could be a module's dotted name, as paths. */
  readonly modules: string[];
  /** Whether a program begins in it. */
  starts: boolean;
  /** Whether it runs code under names that it may compute, so that any file could be meant. */
  loadsCode: boolean;
  asksUser: boolean;
  /** The names that it sets to false or 0 somewhere. */
  readonly zeroed: string[];
  /** The macros that it defines as anything but 0. */
  readonly macros: string[];
  /** The code that is only built if a macro is defined, with that condition as messages write it. */
  readonly guarded: (TextRange & { readonly macro: string; readonly condition: string })[];
}

export interface Outline extends Readonly<Links> {
  /** In the order of the text, so each comes after its owner. */
  readonly defines: readonly Definition[];
  /** Those of the top level. */
  readonly uses: readonly number[];
}

/** A definition as it is stored, with the index of its owner. */
export type FlatDefinition = Omit<Definition, "owner" | "members" | "uses"> & { readonly owner: number };
export const TOP_LEVEL = -1;

export interface PackedOutline {
  /** The links and the flat definitions, as JSON. */
  readonly outlineText: Uint8Array;
  /** Pairs of a definition's index and a name that it uses. */
  readonly outlineUses: Int32Array;
}

export function noLinks(): Links {
  return {
    package: "",
    imports: [],
    mentions: [],
    modules: [],
    starts: false,
    loadsCode: false,
    asksUser: false,
    zeroed: [],
    macros: [],
    guarded: [],
  };
}

export function packOutline(links: Links, defines: readonly FlatDefinition[], outlineUses: Int32Array): PackedOutline {
  return { outlineText: Buffer.from(JSON.stringify([links, defines])), outlineUses };
}

const unpacked = new WeakMap<Uint8Array, Outline>();

export function outlineOf({ outlineText, outlineUses }: PackedOutline): Outline {
  const known = unpacked.get(outlineText);
  if (known) return known;
  const [links, flat]: [Links, FlatDefinition[]] = JSON.parse(new TextDecoder().decode(outlineText));
  const defines: (Definition & { members: Definition[]; uses: number[] })[] = [];
  for (const stored of flat) {
    const definition = { ...stored, owner: defines[stored.owner], members: [], uses: [] };
    definition.owner?.members.push(definition);
    defines.push(definition);
  }
  const outline = { ...links, defines, uses: [] as number[] };
  for (let at = 0; at < outlineUses.length; at += 2)
    (defines[outlineUses[at]] ?? outline).uses.push(outlineUses[at + 1]);
  unpacked.set(outlineText, outline);
  return outline;
}

/** Every use in the file, at any level. */
export const allUses = ({ uses, defines }: Outline): number[] => uses.concat(defines.flatMap((one) => one.uses));
