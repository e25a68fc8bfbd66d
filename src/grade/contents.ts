import { takeName } from "../data/collections.js";
import type { Skipped } from "../data/report.js";
import type { LanguageName, Source } from "../data/source.js";
import { EXCLUDED, isWorthReading, reasonToLeave } from "../input/choice.js";
import { clutterByContent, clutterByName, clutterByNeighbours, VERSION_CONTROL } from "../input/clutter.js";
import { causeOf } from "../input/files.js";
import { Intake } from "../input/intake.js";
import { hasCodeEnding, isArchive, mayBeCode } from "../input/language.js";
import { checkSize, LIMITS, megabytes } from "../input/limits.js";
import type { Aside } from "../input/notebook.js";
import type { References } from "../input/references.js";
import type { PathFilter } from "../input/selection.js";
import { GENERATED, kindOf, sizeLimit, toSource } from "../input/source.js";
import { newZipBudget } from "../input/zip.js";
import { type Entry, type FileEntry, type Folder, openZip, textOf } from "./entries.js";
import { type Narrowed, narrow } from "./only.js";
import { commandsIn, unreadCells, writtenFiles } from "./program/cells.js";
import { findLoaded, type Unread } from "./program/loaded.js";
import { BUILD_FILE, referencesWith, withOwnRoles } from "./program/own-code.js";
import type { Fairness } from "./types.js";

/** The whole class is in memory at once, so one student gets less room than a project does. */
export const SUBMISSION_LIMITS = {
  /** About a million lines. */
  codeBytes: 2 * LIMITS.fileBytes,
  /** Files of code and archives, read or refused. */
  files: 10_000,
  /** Deeper than a path on Windows can be. */
  folderDepth: 128,
} as const;

const SETTINGS_FILE = /^(?:\.?drymeter\.toml|\.drymeterignore|\.gitignore|\.ignore)$/;
const SHARED_SETTINGS_FILE = "pyproject.toml";
/** Copies that macOS and Jupyter make of a file unasked. */
const SHADOW = /^\._|-checkpoint\.\w+$/;
const VENV_MARKER = "pyvenv.cfg";
const VENV_FOLDER = /^(?:bin|scripts|lib(?:64)?|include|share)$/i;

/** Which of a submission's files to take, and as what. */
export interface Choice {
  readonly filter: PathFilter;
  readonly language: LanguageName | undefined;
  readonly fairness?: Pick<Fairness, "only" | "countVendored">;
}

/** A file or folder, and where it lies in its submission: "" for a folder that is the root. */
export interface Placed {
  readonly entry: Entry;
  readonly path: string;
}

export interface Contents {
  /** Its `skipped` are the files that could not be read. */
  readonly intake: Intake;
  /** Code that was left out on purpose. */
  readonly leftOut: Skipped[];
  /** Those that would have had an effect outside `grade`. */
  readonly settingsFiles: string[];
  /** Copies of other people's libraries, which are not among the intake's sources. */
  readonly vendored: Source[];
  /** The paths of the sources that were only read because the program brings them in. */
  readonly loaded: string[];
  referencesOf(source: Source): References;
  /** Why nothing was read, if the submission lacks the path of `--only`. */
  readonly lacking?: string;
}

class OverLimit extends Error {}

/** Reads one submission's code. Never throws: past a limit, the whole submission is one unreadable file. */
export function readContents(submission: readonly Placed[], choice: Choice): Contents {
  const only = choice.fairness?.only;
  const {
    placed,
    lacking,
    unreadable = [],
  } = only === undefined ? ({ placed: submission } as Narrowed) : narrow(submission, only);
  const reader = new Reader(choice);
  reader.contents.intake.skipped.push(...unreadable);
  let current = "";
  try {
    for (const { entry, path } of placed) {
      current = path || entry.name;
      reader.take(entry, path, { folders: 0, zips: 0 });
    }
    reader.finish();
  } catch (error) {
    const refused = noContents(new Map());
    refused.intake.skip(current, causeOf(error));
    return refused;
  }
  return { ...reader.contents, lacking };
}

function noContents(commands: ReadonlyMap<string, string>): Contents {
  const referencesOf = referencesWith(commands);
  return { intake: new Intake(), leftOut: [], settingsFiles: [], vendored: [], loaded: [], referencesOf };
}

interface Depth {
  readonly folders: number;
  readonly zips: number;
}

class Reader {
  private readonly commands = new Map<string, string>();
  private readonly buildFiles: Source[] = [];
  private readonly unread: Unread[] = [];
  readonly contents: Contents = noContents(this.commands);
  private readonly intake: Intake = this.contents.intake;
  private readonly zipBudget = newZipBudget();
  private readonly paths = new Map<string, number>();
  private files = 0;
  private bytesRead = 0;
  private codeBytes = 0;

  constructor(private readonly choice: Choice) {}

  /** Throws only past a limit; any other fault costs the one entry. */
  take(entry: Entry, path: string, depth: Depth, clutter?: string): void {
    try {
      const { filter } = this.choice;
      const spelled = entry.kind === "folder" ? `${path}/` : path;
      const reason = clutter ?? (depth.folders > 0 ? reasonToLeave(spelled, filter) : undefined);
      // What the teacher excluded needs no warning, even if it is clutter too.
      if (path && filter.excludes(spelled)) this.intake.passOver(EXCLUDED);
      else if (reason) this.leaveOut(entry, path, reason);
      else if (entry.kind === "folder") this.takeFolder(entry, path, depth);
      else if (entry.kind === "file") this.takeFile(entry, path, depth);
      else this.leaveOut(entry, path, entry.reason);
    } catch (error) {
      if (error instanceof OverLimit) throw error;
      if (this.zipBudget.entries < 0) throw new OverLimit(causeOf(error));
      this.intake.skip(path || entry.name, causeOf(error));
    }
  }

  /** Takes in what the code that was read brings in, and then sets libraries aside. */
  finish(): void {
    const { leftOut, loaded, vendored, referencesOf } = this.contents;
    const { sources } = this.intake;
    const { found, named } = findLoaded(sources, this.buildFiles, this.unread, referencesOf);
    for (const { source, reason } of found) {
      this.intake.takeBack(reason);
      this.add(source);
      loaded.push(source.path);
    }
    leftOut.push(...named);
    const all = withOwnRoles(sources.splice(0));
    const setsAside = !this.choice.fairness?.countVendored && all.some(({ role }) => role !== "vendored");
    for (const source of all) (setsAside && source.role === "vendored" ? vendored : sources).push(source);
  }

  private passOver(entry: Entry, path: string, reason: string): void {
    this.intake.passOver(reason);
    this.unread.push({ entry, path, reason });
  }

  private add(source: Source): void {
    this.codeBytes += source.text.length;
    refuseOver(this.codeBytes, SUBMISSION_LIMITS.codeBytes, `${megabytes(SUBMISSION_LIMITS.codeBytes)} of code`);
    // Two folders of one student may each hold a file of this name.
    this.intake.add({ source: { ...source, path: takeName(source.path, this.paths) } });
  }

  private leaveOut(entry: Entry, path: string, reason: string): void {
    if (reason === VERSION_CONTROL || !holdsCode(entry)) this.passOver(entry, path, reason);
    else {
      this.count();
      this.contents.leftOut.push({ path, reason });
    }
  }

  private takeFolder(folder: Folder, path: string, depth: Depth): void {
    const { folderDepth } = SUBMISSION_LIMITS;
    if (depth.folders > folderDepth) throw new Error(`nested deeper than the limit of ${folderDepth} folders`);
    const entries = folder.list();
    const holds = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    const clutter = clutterByContent(holds);
    // A project may have had its environment made in its own folder, and a marker file must not hide the code beside it.
    const isMixed = path === "" || entries.some(({ name }) => hasCodeEnding(name));
    if (clutter && !isMixed) return void this.leaveOut(folder, path, clutter);
    const isEnvironment = holds(VENV_MARKER);
    const below = { ...depth, folders: depth.folders + 1 };
    for (const entry of entries) {
      const built = entry.kind === "folder" ? clutterByNeighbours(entry.name, holds) : undefined;
      const reason = isEnvironment && VENV_FOLDER.test(entry.name) ? clutter : built;
      this.take(entry, path ? `${path}/${entry.name}` : entry.name, below, reason);
    }
  }

  private takeFile(file: FileEntry, path: string, depth: Depth): void {
    if (isSettingsFile(file, path)) this.contents.settingsFiles.push(path);
    if (isArchive(path)) {
      if (depth.zips >= LIMITS.zipDepth) throw new Error(`nested deeper than the limit of ${LIMITS.zipDepth} zips`);
      const zip = openZip(file.name, this.read(file, path), this.zipBudget);
      return void this.takeFolder(zip, path, { ...depth, zips: depth.zips + 1 });
    }
    const allowText = this.choice.filter.includes(path);
    // A large file with no ending is a compiled program.
    const isWanted = isWorthReading(path, this.choice.filter, { mayBeScript: () => file.size() <= LIMITS.fileBytes });
    if (BUILD_FILE.test(file.name) && !allowText) {
      this.commands.set(path, Buffer.from(this.read(file, path)).toString());
      this.buildFiles.push({ path, language: "text", text: "" });
      return void this.intake.passOver(kindOf(path));
    }
    if (!isWanted) return void this.passOver(file, path, kindOf(path));
    const result = toSource(path, this.read(file, path), { language: this.choice.language, allowText });
    if ("source" in result) {
      this.add(result.source);
      if (result.asides?.length) this.takeAsides(result.source, result.asides, depth);
    } else if ("skipped" in result) this.intake.add(result);
    else if (result.passedOver !== GENERATED) this.passOver(file, path, result.passedOver);
    else this.contents.leftOut.push({ path, reason: "its header says that it is generated" });
  }

  private takeAsides({ path, text }: Source, asides: readonly Aside[], depth: Depth): void {
    this.commands.set(path, commandsIn(asides));
    this.contents.leftOut.push(...unreadCells(path, text, asides));
    for (const written of writtenFiles(path, asides))
      this.take(written.entry, written.path, { ...depth, zips: depth.zips + 1 });
  }

  private read(file: FileEntry, path: string): Uint8Array {
    this.count();
    const size = file.size();
    checkSize(size, sizeLimit(path));
    this.bytesRead += size;
    refuseOver(this.bytesRead, LIMITS.unpackedBytes, `${megabytes(LIMITS.unpackedBytes)} unpacked`);
    return file.read(size);
  }

  private count(): void {
    refuseOver(++this.files, SUBMISSION_LIMITS.files, `${SUBMISSION_LIMITS.files} files`);
  }
}

function refuseOver(amount: number, limit: number, spelled: string): void {
  if (amount > limit) throw new OverLimit(`the submission is over the limit of ${spelled}`);
}

function isSettingsFile(file: FileEntry, path: string): boolean {
  const name = path.slice(path.lastIndexOf("/") + 1);
  if (name !== SHARED_SETTINGS_FILE) return SETTINGS_FILE.test(name);
  try {
    return file.size() <= LIMITS.fileBytes && textOf(file).includes("drymeter");
  } catch {
    // What cannot be read holds no settings, and is no code either.
    return false;
  }
}

/** By names alone, and stopping at the first: a virtual environment has thousands of files. */
function holdsCode(entry: Entry): boolean {
  if (entry.kind === "folder") return entry.list().some(holdsCode);
  const { kind, name } = entry;
  // A link with no ending may lead to a folder.
  return (
    !SHADOW.test(name) &&
    !clutterByName(name) &&
    (hasCodeEnding(name) || isArchive(name) || (kind === "refused" && mayBeCode(name)))
  );
}
