import { sumOf } from "../data/collections.js";
import type { LanguageName } from "../data/source.js";
import { EXCLUDED, isWorthReading } from "./choice.js";
import { VERSION_CONTROL } from "./clutter.js";
import { type FileEntry, openZip, type Refused, SYMLINK } from "./entries.js";
import { type Intake, SAME_PATH } from "./intake.js";
import { isArchive } from "./language.js";
import { LIMITS } from "./limits.js";
import type { PathFilter } from "./selection.js";
import { kindOf, sizeLimit, toSource } from "./source.js";
import { type Place, Walk } from "./walk.js";
import { checkBudget, newZipBudget, type ZipBudget } from "./zip.js";

/** Takes in the code of the zip at `shown`, and of the zips inside it. Throws, with the cause, if it cannot be opened. */
export function takeArchive(
  shown: string,
  bytes: Uint8Array,
  filter: PathFilter,
  language: LanguageName | undefined,
  intake: Intake,
  { budget, depth }: { budget: ZipBudget; depth: number } = { budget: newZipBudget(), depth: 1 },
): void {
  const entry = openZip(shown, bytes, budget, depth);
  const wanted = new ArchiveWalk(intake).find({ entry, path: "", root: `${shown}/`, filter });
  // One refusal for the whole archive, before any work. An entry too large by itself is never unpacked.
  checkBudget(
    budget,
    sumOf(wanted, ([path, { size }]) => (size() <= sizeLimit(path) ? size() : 0)),
  );
  for (const [path, file] of wanted) {
    const whole = `${shown}/${path}`;
    intake.attempt(whole, (): void => {
      const held = file.read(sizeLimit(path));
      if (isArchive(path))
        takeArchive(whole, held, filter.inArchive(path), language, intake, { budget, depth: depth + 1 });
      else intake.add(toSource(whole, held, { language, allowText: filter.includes(path), projectPath: path }));
    });
  }
}

class ArchiveWalk extends Walk {
  private readonly found = new Map<string, FileEntry>();

  find(zip: Place): ReadonlyMap<string, FileEntry> {
    this.visit(zip);
    return this.found;
  }

  protected leave(place: Place, reason: string): void {
    // A zip lists its files anyway, so each that is excluded counts.
    if (reason === EXCLUDED && place.entry.kind === "folder") this.enter(place, place.entry);
    else if (reason !== VERSION_CONTROL) this.intake.passOver(reason);
  }

  protected take({ path, filter }: Place, file: FileEntry | Refused): void {
    // A large file with no ending is a compiled program.
    const mayBeScript = (): boolean => file.kind === "file" && file.size() <= LIMITS.fileBytes;
    if (file.kind === "refused" && file.reason === SYMLINK) this.intake.passOver("symbolic link");
    else if (!isWorthReading(path, filter, { mayBeScript, opensArchives: true })) this.intake.passOver(kindOf(path));
    else if (file.kind === "file") this.found.set(path, file);
    else throw new Error(SAME_PATH);
  }
}
