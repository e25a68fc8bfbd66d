import { isUtf8 } from "node:buffer";
import { realpathSync, statSync } from "node:fs";
import { isWorthReading } from "./choice.js";
import { VERSION_CONTROL } from "./clutter.js";
import { entryOnDisk, type FileEntry, type Folder, inside, type Location, type Refused, SYMLINK } from "./entries.js";
import { readStart } from "./files.js";
import { GIT, GITIGNORE, linesOfFile, repositoryRules, rulesAround } from "./gitignore.js";
import type { Intake } from "./intake.js";
import { hasCodeEnding, languageOfScript, SHEBANG_BYTES } from "./language.js";
import type { PathFilter } from "./selection.js";
import { kindOf } from "./source.js";
import { type Holds, type Place, Walk } from "./walk.js";

const UNTRACKED = "not tracked by git";

/** Finds the files worth reading in folders on disk. Each is met once, however many links lead to it. */
export class DiskWalk extends Walk {
  readonly found: Place[] = [];
  private readonly seen = new Set<string>();
  private readonly leftOut = new Map<string, string>();
  private readonly links: Place[] = [];
  /** The named folders that git tracks. Any other was named for its own sake, and is taken whole. */
  private readonly trackedRoots = new Set<string>();

  constructor(
    intake: Intake,
    private readonly obeysGit: boolean,
    private readonly tracked?: ReadonlySet<string>,
  ) {
    super(intake);
  }

  /** True the first time that it is asked about a place, which must be free of symlinks. */
  claim(location: Location): boolean {
    const key = keyOf(location);
    return !this.seen.has(key) && Boolean(this.seen.add(key));
  }

  folder(location: string, shown: string, filter: PathFilter): void {
    const entry = entryOnDisk(shown, location, statSync(location));
    const gitRules = this.obeysGit ? rulesAround(location) : undefined;
    const root = shown === "." ? "" : `${shown}/`;
    if (this.tracked?.has(location)) this.trackedRoots.add(root);
    this.visit({ entry, path: "", root, filter, gitRules });
  }

  /** Links come last, so that a file goes by its real name where it has one. */
  finish(): void {
    for (const link of this.links) this.follow(link);
    for (const [key, reason] of this.leftOut) {
      if (!this.seen.has(key)) this.intake.passOver(reason);
    }
  }

  protected override visit(place: Place, clutter?: string): void {
    if (place.entry.kind === "refused" && place.entry.reason === SYMLINK) this.links.push(place);
    else super.visit(place, clutter);
  }

  protected override reasonToLeave(place: Place, clutter?: string): string | undefined {
    const location = locationOf(place);
    // Git and the disk may compose accents differently. A name that is not UTF-8 cannot be looked up, and is kept.
    const isUntracked =
      this.trackedRoots.has(place.root) &&
      typeof location === "string" &&
      ![location, location.normalize()].some((spelling) => this.tracked?.has(spelling));
    return super.reasonToLeave(place, clutter) ?? (isUntracked ? UNTRACKED : undefined);
  }

  protected override enter(place: Place, folder: Folder): void {
    if (!this.seen.has(keyOf(locationOf(place)))) super.enter(place, folder);
  }

  protected override within(folder: Place, holds: Holds): Place {
    const location = locationOf(folder);
    this.claim(location);
    let gitRules = folder.path === "" ? folder.gitRules : folder.gitRules?.enter(folder.entry.name);
    if (gitRules && holds(GIT)) gitRules = repositoryRules(location.toString());
    if (gitRules && holds(GITIGNORE)) gitRules = gitRules.with(linesOfFile(inside(location, GITIGNORE)));
    return { ...folder, gitRules };
  }

  protected leave(place: Place, reason: string): void {
    if (reason !== VERSION_CONTROL) this.leftOut.set(keyOf(locationOf(place)), reason);
  }

  protected take(place: Place, file: FileEntry | Refused): void {
    const location = locationOf(place);
    const mayBeScript = (): boolean =>
      file.kind === "file" && Boolean(languageOfScript(readStart(location, SHEBANG_BYTES)));
    if (!isWorthReading(place.path, place.filter, { mayBeScript })) return void this.leave(place, kindOf(file.name));
    if (!this.claim(location)) return;
    // Reading a named pipe could wait for ever.
    if (file.kind === "refused") throw new Error(file.reason);
    this.found.push(place);
  }

  private follow(link: Place): void {
    const { name } = link.entry;
    try {
      const real = realpathSync.native(locationOf(link), "buffer");
      this.visit({ ...link, entry: entryOnDisk(name, isUtf8(real) ? real.toString() : real, statSync(real)) });
    } catch {
      const reason = this.reasonToLeave(link) ?? (hasCodeEnding(name) ? undefined : kindOf(name));
      if (reason) this.intake.passOver(reason);
      else this.intake.skip(link.root + link.path, "a broken symbolic link");
    }
  }
}

export const locationOf = ({ entry }: Place): Location => entry.location as Location;

function keyOf(location: Location): string {
  return typeof location === "string" ? location : location.toString("hex");
}
