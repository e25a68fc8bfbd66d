import { takeName } from "../data/collections.js";
import type { Skipped } from "../data/report.js";
import type { LanguageName, Source } from "../data/source.js";
import { EXCLUDED, isWorthReading } from "../input/choice.js";
import { clutterByContent, clutterByName, ENVIRONMENTS, VERSION_CONTROL } from "../input/clutter.js";
import { decode } from "../input/decode.js";
import {
  checkDepth,
  type Entry,
  type FileEntry,
  type Folder,
  openZip,
  type Placed,
  type Refused,
  textOf,
} from "../input/entries.js";
import { causeOf } from "../input/files.js";
import { Intake } from "../input/intake.js";
import { hasCodeEnding, isArchive, languageOf, mayBeCode } from "../input/language.js";
import { checkSize, LIMITS, megabytes } from "../input/limits.js";
import type { PathFilter } from "../input/selection.js";
import { GENERATED, kindOf, sizeLimit, toSource } from "../input/source.js";
import { type Holds, type Place, spelled, Walk } from "../input/walk.js";
import { newZipBudget } from "../input/zip.js";
import type { Aside } from "../languages/files.js";
import { rulesOfAll } from "../languages/index.js";
import { type Narrowed, narrow } from "./only.js";
import { commandsIn, unreadCells, writtenFiles } from "./program/cells.js";
import { rolesAmong } from "./program/own-roles.js";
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

const SETTINGS_FILE = /^(?:\.?drymeter\.toml|\.drymeterignore)$/;
const IGNORE_FILE = /^\.(?:git)?ignore$/;
const SHARED_SETTINGS_FILES = rulesOfAll("projectFile");
/** Files whose words say what is compiled or run. */
const BUILD_FILE = /^(?:(?:gnu)?makefile|cmakelists\.txt)$/i;
/** Copies that macOS and Jupyter make of a file unasked. */
const SHADOW = /^\._|-checkpoint\.\w+$/;

/** Which of a submission's files to take, and as what. */
export interface Choice {
  readonly filter: PathFilter;
  readonly language: LanguageName | undefined;
  readonly fairness?: Pick<Fairness, "only" | "countVendored">;
}

/** A file or folder that was passed over with no warning, and the reason under which it was counted. */
export interface Unread extends Placed {
  readonly reason: string;
}

export interface Contents {
  /** Its `skipped` are the files that could not be read. */
  readonly intake: Intake;
  /** Code that was left out on purpose, and not read. */
  readonly leftOut: Skipped[];
  /** The same, where a tool has left its mark on it: a real virtual environment, or a build. */
  readonly ofTools: Skipped[];
  /** Files whose header says that a tool wrote them. */
  readonly generated: Source[];
  readonly ignoreFiles: string[];
  /** Those that would have had an effect outside `grade`. */
  readonly settingsFiles: string[];
  /** Copies of other people's libraries, which are not among the intake's sources. */
  readonly vendored: Source[];
  /** The paths of the sources that were only read because the program brings them in. */
  readonly loaded: string[];
  readonly unread: Unread[];
  readonly buildFiles: string[];
  /** What its notebooks and build files give to a shell, by their paths. */
  readonly commands: Map<string, string>;
  /** Takes in an unread file after all. Gives nothing if it is a library, or past the limit. */
  admit(source: Source, passedOverAs: string): Source | undefined;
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
  for (const one of placed) {
    try {
      reader.start(one);
    } catch (error) {
      const refused = new Reader(choice).contents;
      refused.intake.skip(one.path || one.entry.name, causeOf(error));
      return refused;
    }
  }
  reader.setLibrariesAside();
  return { ...reader.contents, lacking };
}

/** With how many folders and zips lie around it. */
interface Nested extends Place {
  readonly folders: number;
  readonly zips: number;
}

class Reader extends Walk<Nested> {
  readonly contents: Contents = {
    intake: this.intake,
    leftOut: [],
    ofTools: [],
    generated: [],
    ignoreFiles: [],
    settingsFiles: [],
    vendored: [],
    loaded: [],
    unread: [],
    buildFiles: [],
    commands: new Map(),
    admit: (source, passedOverAs) => this.admit(source, passedOverAs),
  };
  private readonly zipBudget = newZipBudget();
  private readonly paths = new Map<string, number>();
  private withRole = rolesAmong([]);
  private setsAside = false;
  private files = 0;
  private bytesRead = 0;
  private codeBytes = 0;

  constructor(private readonly choice: Choice) {
    super(new Intake());
  }

  /** Throws only past a limit; any other fault costs the one entry. */
  start(placed: Placed): void {
    this.visit({ ...placed, root: "", filter: this.choice.filter, folders: 0, zips: 0 });
  }

  /** Before anything is parsed, since a library may be far larger than the rest. */
  setLibrariesAside(): void {
    this.withRole = rolesAmong(this.intake.sources);
    const all = this.intake.sources.splice(0).map(this.withRole);
    this.setsAside = !this.choice.fairness?.countVendored && all.some(({ role }) => role !== "vendored");
    for (const source of all) this.keep(source);
  }

  private keep(source: Source): Source | undefined {
    const isLibrary = this.setsAside && source.role === "vendored";
    (isLibrary ? this.contents.vendored : this.intake.sources).push(source);
    return isLibrary ? undefined : source;
  }

  private admit(source: Source, passedOverAs: string): Source | undefined {
    this.intake.takeBack(passedOverAs);
    let kept: Source | undefined;
    this.intake.attempt(source.path, (): void => {
      kept = this.keep(this.withRole(this.counted(source)));
    });
    if (kept) this.contents.loaded.push(source.path);
    return kept;
  }

  private counted(source: Source): Source {
    this.codeBytes += source.text.length;
    refuseOver(this.codeBytes, SUBMISSION_LIMITS.codeBytes, `${megabytes(SUBMISSION_LIMITS.codeBytes)} of code`);
    // Two folders of one student may each hold a file of this name.
    return { ...source, path: takeName(source.path, this.paths) };
  }

  /** What the teacher excluded needs no warning, even if it is clutter too. */
  protected override reasonToLeave(place: Nested, clutter?: string): string | undefined {
    if (place.filter.excludes(spelled(place))) return EXCLUDED;
    return place.folders > 0 ? super.reasonToLeave(place, clutter) : undefined;
  }

  protected override fail(place: Nested, error: unknown): void {
    if (error instanceof OverLimit) throw error;
    if (this.zipBudget.entries < 0) throw new OverLimit(causeOf(error));
    super.fail(place, error);
  }

  protected leave({ entry, path }: Nested, reason: string): void {
    if (reason === EXCLUDED) this.intake.passOver(reason);
    else if (reason === VERSION_CONTROL || !holdsCode(entry)) this.passOver(entry, path, reason);
    else {
      this.count();
      (isOfTool(entry) ? this.contents.ofTools : this.contents.leftOut).push({ path, reason });
    }
  }

  private passOver(entry: Entry, path: string, reason: string): void {
    this.intake.passOver(reason);
    this.contents.unread.push({ entry, path, reason });
  }

  protected override enter(place: Nested, folder: Folder): void {
    checkDepth(place.folders, SUBMISSION_LIMITS.folderDepth, "folders");
    super.enter({ ...place, entry: folder, folders: place.folders + 1 }, folder);
  }

  /** A project may have had its environment made in its own folder, and a marker file must not hide the code beside it. */
  protected override clutterByContent(holds: Holds, entries: readonly Entry[]): string | undefined {
    if (entries.some(({ name }) => hasCodeEnding(name))) return undefined;
    return super.clutterByContent(holds, entries) ?? environmentOf(entries);
  }

  protected override clutterByNeighbours(entry: Entry, holds: Holds): string | undefined {
    const environment = ENVIRONMENTS.find(({ marker, folders }) => holds(marker) && folders.test(entry.name));
    return environment?.reason ?? super.clutterByNeighbours(entry, holds);
  }

  protected take(place: Nested, file: FileEntry | Refused): void {
    const { path, filter } = place;
    if (file.kind === "refused") return void this.leave(place, file.reason);
    if (isSettingsFile(file, path)) this.contents.settingsFiles.push(path);
    if (IGNORE_FILE.test(file.name)) this.contents.ignoreFiles.push(path);
    const packed = { ...place, zips: place.zips + 1 };
    if (isArchive(path))
      return void this.enter(packed, openZip(file.name, this.read(file, path), this.zipBudget, packed.zips));
    const allowText = filter.includes(path);
    if (BUILD_FILE.test(file.name) && !allowText) {
      this.contents.commands.set(path, Buffer.from(this.read(file, path)).toString().replace(/#.*/g, ""));
      this.contents.buildFiles.push(path);
      return void this.intake.passOver(kindOf(path));
    }
    // A large file with no ending is a compiled program.
    const isWanted = isWorthReading(path, filter, { mayBeScript: () => file.size() <= LIMITS.fileBytes });
    if (!isWanted) return void this.passOver(file, path, kindOf(path));
    const bytes = this.read(file, path);
    const result = toSource(path, bytes, { language: this.choice.language, allowText });
    if ("source" in result) {
      this.intake.add({ source: this.counted(result.source) });
      if (result.asides?.length) this.takeAsides(result.source, result.asides, packed);
    } else if ("skipped" in result) this.intake.add(result);
    else if (result.passedOver !== GENERATED) this.passOver(file, path, result.passedOver);
    else {
      const text = decode(bytes);
      const language = this.choice.language ?? languageOf(path, text) ?? "text";
      this.contents.generated.push({ path, language, text, role: "generated" });
    }
  }

  private takeAsides({ path, text }: Source, asides: readonly Aside[], notebook: Nested): void {
    this.contents.commands.set(path, commandsIn(asides));
    this.contents.leftOut.push(...unreadCells(path, text, asides));
    for (const written of writtenFiles(path, asides)) this.visit({ ...notebook, ...written });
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

/** Why a folder with these entries is an environment, if it has that one's script. */
function environmentOf(entries: readonly Entry[]): string | undefined {
  return ENVIRONMENTS.find(({ folders, script }) =>
    entries.some(
      (one) => one.kind === "folder" && folders.test(one.name) && one.list().some(({ name }) => name === script),
    ),
  )?.reason;
}

/** A name such as `venv`, or one marker file, shows nothing: anyone can make those. */
function isOfTool(entry: Entry): boolean {
  const entries = entry.kind === "folder" ? entry.list() : [];
  const holds: Holds = (wanted) => entries.some(({ name }) => name === wanted);
  return ENVIRONMENTS.some(({ marker }) => holds(marker))
    ? environmentOf(entries) !== undefined
    : Boolean(clutterByContent(holds) ?? environmentOf(entries));
}

function refuseOver(amount: number, limit: number, spelled: string): void {
  if (amount > limit) throw new OverLimit(`the submission is over the limit of ${spelled}`);
}

function isSettingsFile(file: FileEntry, path: string): boolean {
  const name = path.slice(path.lastIndexOf("/") + 1);
  if (!SHARED_SETTINGS_FILES.includes(name)) return SETTINGS_FILE.test(name);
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
