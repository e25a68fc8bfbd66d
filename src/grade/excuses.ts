// The repeats that a teacher has allowed, since the assignment asks for them.
import type { ExcuseFor } from "../core/excused.js";
import { remembered } from "../data/collections.js";
import { type DigestedFile, statementsWithin } from "../data/digest.js";
import { type Definition, outlineOf } from "../data/outline.js";
import { Matcher, typedPatterns } from "../input/patterns.js";
import type { Student } from "./roster.js";
import type { Excuse } from "./types.js";

export const functionsIn = ({ digest }: DigestedFile): Definition[] =>
  outlineOf(digest).defines.filter(({ kind, lacksBody }) => kind !== "class" && kind !== "field" && !lacksBody);

/** `at`, `at()`, `Vector.at` and `Vector::at` may all mean one function, and `operator []` is `operator[]`. */
function plainName(name: string): string {
  return name
    .replace(/\s+/g, "")
    .replace(/(?<!operator)\(\)$/, "")
    .replaceAll("::", ".");
}

/** Gives, for a file, 1 for each statement that lies in the excuse's functions or files. */
function coverOf({ functions = [], files = [] }: Excuse): (file: DigestedFile) => Uint8Array {
  const endings = functions.map((name) => `.${plainName(name)}`);
  const matcher = Matcher.NONE.with(typedPatterns("", files).lines);
  return (file) => {
    const flags = new Uint8Array(file.digest.depth.length);
    // Students wrap their work in folders and zips of any name.
    const folders = file.source.path.split("/");
    if (folders.some((_, at) => matcher.matches(folders.slice(at).join("/")))) return flags.fill(1);
    for (const definition of endings.length > 0 ? functionsIn(file) : []) {
      const name = `.${plainName(definition.qualifiedName)}`;
      if (!endings.some((ending) => name.endsWith(ending))) continue;
      for (const statement of statementsWithin(file.digest, definition)) flags[statement] = 1;
    }
    return flags;
  };
}

const isFor = ({ students }: Excuse, student: Student): boolean => students?.some(isNameOf, student) ?? true;

function isNameOf(this: Student, name: string): boolean {
  return [this.id, this.name].some((own) => own.toLowerCase() === name.normalize().toLowerCase());
}

/** A class's excuses. It remembers which of them were of use. */
export class Excuses {
  private readonly used = new Set<Excuse>();
  private readonly coverOf = remembered(coverOf);

  constructor(private readonly all: readonly Excuse[] = []) {}

  /** `counts` is false for a score that is only quoted. */
  for(student: Student, counts: boolean): ExcuseFor | undefined {
    const own = this.all.filter((excuse) => isFor(excuse, student));
    if (own.length === 0) return undefined;
    const covers = own.map((excuse) => remembered(this.coverOf(excuse)));
    return (copies) => {
      const excuse = own.find((_, at) =>
        copies.every(({ file, start, end }) => !covers[at](file).subarray(start, end).includes(0)),
      );
      if (excuse && counts) this.used.add(excuse);
      return excuse?.why;
    };
  }

  /** A misspelt name must not pass unseen. */
  notices(students: readonly Student[]): string[] {
    return this.all.flatMap((excuse, at): string[] => {
      const title = `Excuse ${at + 1} (${[...(excuse.functions ?? []), ...(excuse.files ?? [])].join(", ")})`;
      const strangers = excuse.students?.filter((name) => !students.some((one) => isNameOf.call(one, name))) ?? [];
      return [
        ...(this.used.has(excuse) ? [] : [`${title} fits nobody: no block has all its copies there.`]),
        ...(strangers.length > 0 ? [`${title} names students who are not in the class: ${strangers.join(", ")}.`] : []),
      ];
    });
  }
}
