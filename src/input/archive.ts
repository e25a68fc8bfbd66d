import type { LanguageName } from "../data/source.js";
import { isWorthReading, reasonToLeave } from "./choice.js";
import { clutterOf, VERSION_CONTROL } from "./clutter.js";
import type { Intake } from "./intake.js";
import { isArchive } from "./language.js";
import { checkSize, LIMITS } from "./limits.js";
import type { PathFilter } from "./selection.js";
import { kindOf, sizeLimit, toSource } from "./source.js";
import { checkBudget, newZipBudget, readZip, type ZipBudget, type ZipEntry } from "./zip.js";

/** Takes in the code of the zip at `path`, and of the zips inside it. Throws, with the cause, if it cannot be opened. */
export function takeArchive(
  path: string,
  bytes: Uint8Array,
  filter: PathFilter,
  language: LanguageName | undefined,
  intake: Intake,
): void {
  new ArchiveScan(path, filter, { language, intake, budget: newZipBudget() }, 1).take(bytes);
}

/** What an archive shares with those inside it. */
interface Run {
  readonly language: LanguageName | undefined;
  readonly intake: Intake;
  readonly budget: ZipBudget;
}

class ArchiveScan {
  constructor(
    private readonly path: string,
    private readonly filter: PathFilter,
    private readonly run: Run,
    private readonly depth: number,
  ) {}

  take(bytes: Uint8Array): void {
    const { intake, budget } = this.run;
    if (this.depth > LIMITS.zipDepth) throw new Error(`nested deeper than the limit of ${LIMITS.zipDepth} zips`);
    const wanted = this.choose(readZip(bytes, budget));
    // One refusal for the whole archive, before any work. An entry too large by itself is never unpacked.
    const total = wanted.reduce((sum, { name, size }) => sum + (size <= sizeLimit(name) ? size : 0), 0);
    checkBudget(budget, total);
    // Backwards, because unpacking to a disk would leave the last of two entries with one name.
    for (const entry of wanted.toReversed()) {
      const path = `${this.path}/${entry.name}`;
      intake.attempt(path, () => this.takeEntry(entry, path));
    }
  }

  private choose(entries: readonly ZipEntry[]): ZipEntry[] {
    const names = new Set(entries.map(({ name }) => name));
    const counted = new Set<string>();
    return entries.filter((entry: ZipEntry): boolean => {
      const clutter = clutterOf(entry.name, names);
      if (clutter) {
        // As on a disk, a folder that is left out counts once.
        if (!counted.has(clutter.path) && clutter.reason !== VERSION_CONTROL) this.run.intake.passOver(clutter.reason);
        counted.add(clutter.path);
        return false;
      }
      const reason = this.reasonToPass(entry);
      if (reason) this.run.intake.passOver(reason);
      return !reason;
    });
  }

  private reasonToPass({ name, size, isSymlink }: ZipEntry): string | undefined {
    const reason = reasonToLeave(name, this.filter) ?? (isSymlink ? "symbolic link" : undefined);
    // A large file with no ending is a compiled program.
    const reach = { mayBeScript: (): boolean => size <= LIMITS.fileBytes, opensArchives: true };
    return reason ?? (isWorthReading(name, this.filter, reach) ? undefined : kindOf(name));
  }

  private takeEntry({ name, size, read }: ZipEntry, path: string): void {
    const { language, intake } = this.run;
    checkSize(size, sizeLimit(name));
    if (isArchive(name)) new ArchiveScan(path, this.filter.inArchive(name), this.run, this.depth + 1).take(read());
    else intake.add(toSource(path, read(), { language, allowText: this.filter.includes(name), projectPath: name }));
  }
}
