import type { Language } from "../model/source.js";
import { clutterOf, VERSION_CONTROL } from "./clutter.js";
import { EXCLUDED, type Intake } from "./intake.js";
import { endingOf, isArchive, mayBeCode } from "./language.js";
import { checkSize, LIMITS } from "./limits.js";
import type { PathFilter } from "./selection.js";
import { kindOf, sizeLimit, toSource } from "./source.js";
import { checkBudget, newZipBudget, readZip, type ZipBudget, type ZipEntry } from "./zip.js";

/** Takes in the code of the zip at `path`, and of the zips inside it. Throws, with the cause, if it cannot be opened. */
export function takeArchive(
  path: string,
  bytes: Uint8Array,
  filter: PathFilter,
  language: Language | undefined,
  intake: Intake,
): void {
  new ArchiveScan(`${path}/`, filter, language, intake).take(bytes, "", 1);
}

/** `within` is the way from the outermost archive to an inner one: "", or ending in "/". */
class ArchiveScan {
  private readonly budget: ZipBudget = newZipBudget();
  private readonly taken = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly filter: PathFilter,
    private readonly language: Language | undefined,
    private readonly intake: Intake,
  ) {}

  take(bytes: Uint8Array, within: string, depth: number): void {
    if (depth > LIMITS.zipDepth) throw new Error(`nested deeper than the limit of ${LIMITS.zipDepth} zips`);
    const wanted = this.choose(readZip(bytes, this.budget), within);
    // One refusal for the whole archive, before any work. An entry too large by itself is never unpacked.
    const readable = wanted.filter(({ name, size }) => size <= sizeLimit(name));
    checkBudget(
      this.budget,
      readable.reduce((sum, { size }) => sum + size, 0),
    );
    // Backwards, because unpacking to a disk would leave the last of two entries with one name.
    for (const entry of wanted.toReversed()) {
      const inner = within + entry.name;
      this.intake.attempt(this.root + inner, () => this.takeEntry(entry, inner, depth));
    }
  }

  private choose(entries: readonly ZipEntry[], within: string): ZipEntry[] {
    const names = new Set(entries.map(({ name }) => name));
    const counted = new Set<string>();
    return entries.filter((entry: ZipEntry): boolean => {
      const clutter = clutterOf(entry.name, names);
      if (clutter) {
        // As on a disk, a folder that is left out counts once.
        if (!counted.has(clutter.path) && clutter.reason !== VERSION_CONTROL) this.intake.passOver(clutter.reason);
        counted.add(clutter.path);
        return false;
      }
      const reason = this.reasonToPass(entry, within + entry.name);
      if (reason) this.intake.passOver(reason);
      return !reason;
    });
  }

  private reasonToPass({ size, isSymlink }: ZipEntry, inner: string): string | undefined {
    if (this.filter.excludes(inner)) return EXCLUDED;
    if (isSymlink) return "symbolic link";
    if (isArchive(inner) || this.filter.includes(inner)) return undefined;
    const isLargeProgram = endingOf(inner) === "" && size > LIMITS.fileBytes;
    return mayBeCode(inner) && !isLargeProgram ? undefined : kindOf(inner);
  }

  private takeEntry(entry: ZipEntry, inner: string, depth: number): void {
    if (this.taken.has(inner)) throw new Error("replaced by a later entry with the same name");
    this.taken.add(inner);
    checkSize(entry.size, sizeLimit(inner));
    const options = { language: this.language, allowText: this.filter.includes(inner) };
    if (isArchive(inner)) this.take(entry.read(), `${inner}/`, depth + 1);
    else this.intake.add(toSource(this.root + inner, entry.read(), options));
  }
}
