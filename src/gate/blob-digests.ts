import { join } from "node:path";
import type { DigestedFile } from "../data/digest.js";
import { UsageError } from "../data/errors.js";
import { unpack } from "../data/packed-digest.js";
import type { Skipped } from "../data/report.js";
import type { Cell, LanguageName, Role, Source } from "../data/source.js";
import { shownPath } from "../input/files.js";
import { hasCodeEnding } from "../input/language.js";
import { megabytes } from "../input/limits.js";
import { kindOf, type SourceResult, sizeLimit, toSource } from "../input/source.js";
import { type Cache, openCache } from "../scan/cache/cache.js";
import { type DigestAllOptions, digestAll } from "../scan/pool/digest-all.js";
import { type Blob, type Content, checkedOut, readBlobs } from "./git/blobs.js";
import type { Repository } from "./git/repository.js";

export const NOT_IN_CLONE = "its content is not in this clone";
/** After this many git processes for one text each, all the other texts are read at once. */
const MOST_SINGLE_READS = 4;

export interface BlobDigestOptions extends DigestAllOptions {
  /** Paths in the results are relative to this. */
  readonly cwd: string;
  readonly language: LanguageName | undefined;
  /** Whether to take the file even if it is in no known language. */
  includes(path: string): boolean;
}

/** What an earlier run learnt of a blob: where its digest is in the cache, if one was made, or why it has none. */
type Note = { key: string; language: LanguageName; role?: Role; cells?: readonly Cell[] } | { passedOver: string };

type Shelved = DigestedFile | Exclude<SourceResult, { source: Source }>;

/** Digests of a repository's files by blob id. A blob that the last run saw is not even read, unless it is quoted. */
export class BlobDigests {
  private readonly shelved = new Map<string, Shelved>();
  private readonly cache: Cache | undefined;
  private readonly notesKey: string;
  private readonly oldNotes: Readonly<Record<string, Note>>;
  private readonly notes: Record<string, Note> = {};
  private learnt = false;
  private readonly unread = new Set<Blob>();
  private readonly contents = new Map<Blob, Content>();
  private singleReads = 0;

  constructor(
    private readonly repository: Repository,
    private readonly options: BlobDigestOptions,
  ) {
    this.cache = options.cache ? openCache() : undefined;
    this.notesKey = this.cache?.key(`notes ${options.language} ${options.suppressions}`, repository.root) ?? "";
    const stored = this.cache?.read(this.notesKey);
    this.oldNotes = stored ? JSON.parse(new TextDecoder().decode(stored)) : {};
  }

  shown(path: string): string {
    const { root } = this.repository;
    return root === this.options.cwd ? path : shownPath(join(root, path), this.options.cwd);
  }

  /** A file whose role is not wanted is not parsed, and once its role is known, not read. */
  async load(blobs: readonly Blob[], isWanted: (role?: Role) => boolean = () => true): Promise<void> {
    const distinct = new Map(blobs.map((blob) => [this.nameOf(blob), blob]));
    const unknown = [...distinct].filter(([name, blob]) => !this.shelved.has(name) && !this.recall(blob, isWanted));
    const sources = new Map<Source, Blob>();
    for (const [blob, content] of readBlobs(
      this.repository,
      unknown.map(([, blob]) => blob),
    )) {
      const result = this.convert(blob, content);
      if (!("source" in result)) this.shelve(blob, result, "passedOver" in result ? result : undefined);
      else if (isWanted(result.source.role)) sources.set(result.source, blob);
      else this.note(blob, this.noteOn(result.source));
    }
    const { files, skipped } = await digestAll([...sources.keys()], this.options);
    const bySource = new Map(files.map((file) => [file.source, file]));
    for (const [source, blob] of sources) {
      const file = bySource.get(source);
      if (file) this.shelve(blob, file, this.noteOn(source));
      else this.shelve(blob, { skipped: skipped.shift() as Skipped });
    }
  }

  hasLoaded(blobs: readonly Blob[]): boolean {
    return this.find(blobs).length === blobs.length;
  }

  /** Of blobs that were loaded. */
  files(blobs: readonly Blob[]): DigestedFile[] {
    return this.find(blobs).filter((each) => "digest" in each);
  }

  skipped(blobs: readonly Blob[]): Skipped[] {
    return this.find(blobs).flatMap((each) => ("skipped" in each ? [each.skipped] : []));
  }

  /** Replaces the last run's notes with those of the blobs that this run loaded. */
  remember(): void {
    if (!this.learnt) return;
    this.cache?.write(this.notesKey, Buffer.from(JSON.stringify(this.notes)));
    this.cache?.flush();
  }

  private find(blobs: readonly Blob[]): Shelved[] {
    return blobs.flatMap((blob) => this.shelved.get(this.nameOf(blob)) ?? []);
  }

  private nameOf({ id, path }: Blob): string {
    return `${id}${this.options.includes(path) ? "+" : " "}${path}`;
  }

  private noteOn(source: Source): Note {
    const key = this.cache?.digestKey({ ...source, suppressions: this.options.suppressions }) ?? "";
    return { key, language: source.language, role: source.role, cells: source.cells };
  }

  private note(blob: Blob, note: Note): void {
    const name = this.nameOf(blob);
    this.notes[name] = note;
    this.learnt ||= !this.oldNotes[name];
  }

  private shelve(blob: Blob, shelved: Shelved, note?: Note): void {
    this.shelved.set(this.nameOf(blob), shelved);
    if (note) this.note(blob, note);
  }

  /** Whether the last run's note spares reading the blob. */
  private recall(blob: Blob, isWanted: (role?: Role) => boolean): boolean {
    const note = this.oldNotes[this.nameOf(blob)];
    if (note && "key" in note && !isWanted(note.role)) {
      this.note(blob, note);
      return true;
    }
    const shelved = note && ("key" in note ? this.cachedFile(blob, note) : note);
    if (shelved) this.shelve(blob, shelved, note);
    return shelved !== undefined;
  }

  private cachedFile(blob: Blob, { key, ...facts }: Extract<Note, { key: string }>): DigestedFile | undefined {
    const packed = this.cache?.read(key);
    if (!packed) return undefined;
    this.unread.add(blob);
    const read = (): string => this.textOf(blob);
    let text: string | undefined;
    const source: Source = {
      path: this.shown(blob.path),
      ...facts,
      get text(): string {
        text ??= read();
        return text;
      },
    };
    return { source, digest: unpack(packed) };
  }

  private textOf(blob: Blob): string {
    const result = this.convert(blob, checkedOut(this.repository, blob) ?? this.fromGit(blob));
    this.unread.delete(blob);
    if ("source" in result) return result.source.text;
    throw new UsageError(`${this.shown(blob.path)}: ${NOT_IN_CLONE}`);
  }

  private fromGit(blob: Blob): Content {
    if (!this.contents.has(blob)) {
      const wanted = this.singleReads++ < MOST_SINGLE_READS ? [blob] : [...this.unread];
      for (const [each, content] of readBlobs(this.repository, wanted)) this.contents.set(each, content);
    }
    return this.contents.get(blob);
  }

  private convert(blob: Blob, content: Content): SourceResult {
    const path = this.shown(blob.path);
    const allowText = this.options.includes(blob.path);
    const options = { language: this.options.language, allowText, projectPath: blob.path };
    if (typeof content === "object") return toSource(path, content, options);
    if (typeof content !== "number") return { skipped: { path, reason: content ?? NOT_IN_CLONE } };
    if (!allowText && !hasCodeEnding(path)) return { passedOver: kindOf(path) };
    return { skipped: { path, reason: `larger than the limit of ${megabytes(sizeLimit(path))}` } };
  }
}
