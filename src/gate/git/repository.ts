import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { UsageError } from "../../data/errors.js";
import { decodeNames } from "../../input/file-names.js";
import type { Content } from "./blobs.js";
import { Git, linesOf } from "./git.js";
import { readWorkingFile } from "./working-file.js";

/** The blob id of each regular file, by its path from the repository's root. */
export type Tree = ReadonlyMap<string, string>;

/** A state of the code, and the commits that it grew from: none for a first commit, several for a merge. */
export interface Change {
  readonly tree: Tree;
  readonly parents: readonly Tree[];
  /** In the working tree: the files with an unresolved conflict, which `tree` has as they are in HEAD. */
  readonly conflicts?: readonly string[];
  /** Why the parents may be older than the true merge base, so that others' work would seem to be the change's. */
  readonly doubt?: string;
}

export interface WorkingOptions {
  /** Judge against the merge base with this ref, and not against HEAD. */
  readonly since: string | undefined;
  /** Whether to leave out the untracked files that git ignores. */
  readonly ignore: boolean;
  /** Any other file is listed, but never opened. */
  isWanted(path: string): boolean;
}

const OBJECT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
// Modes that start with 100 are regular files, so symbolic links and submodules drop out.
const TREE_ENTRY = /^100\d+ blob (\w+)\t(.*)$/s;
// Of an unmerged path, stage 2 is the one in HEAD: it counts as unchanged until it is resolved.
const INDEX_ENTRY = /^100\d+ (\w+) [02]\t(.*)$/s;
const OUR_CONFLICT = /^\d+ \w+ [23]\t(.*)$/s;
const DEEPEN =
  'This clone is shallow: run "git fetch --unshallow", or set "fetch-depth: 0" in GitHub Actions, or "GIT_DEPTH: 0" in GitLab';

interface Location {
  readonly shallow: boolean;
  readonly head: string | undefined;
  readonly root: string;
  readonly gitFolder: string;
}

function locate(git: Git): Location | string {
  const questions = ["--is-shallow-repository", "--show-toplevel", "--absolute-git-dir"];
  const { output, complaint } = git.attempt(["rev-parse", ...questions, "--verify", "--quiet", "HEAD"]);
  const [shallow, root, gitFolder, head] = linesOf(output);
  return gitFolder ? { shallow: shallow === "true", head, root: resolve(root), gitFolder } : complaint;
}

const rawRecordsOf = (output: Buffer): Buffer[] =>
  output
    .toString("latin1")
    .split("\0")
    .slice(0, -1)
    .map((record) => Buffer.from(record, "latin1"));

const recordsOf = (output: Buffer): string[] =>
  isUtf8(output) ? output.toString().split("\0") : decodeNames(rawRecordsOf(output));

function treeFrom(records: readonly string[], entry: RegExp): Map<string, string> {
  const tree = new Map<string, string>();
  for (const record of records) {
    const match = entry.exec(record);
    if (match) tree.set(match[2], match[1]);
  }
  return tree;
}

export class Repository {
  readonly root: string;
  readonly git: Git;
  /** By id: the versions that were read from the working tree, which git may never have stored. */
  readonly unstored = new Map<string, Content>();
  private readonly location: Location;

  constructor(folder: string) {
    let location = locate(new Git(folder));
    if (typeof location === "string")
      throw new UsageError(`--staged, --changed and --since need a git repository: ${location}`);
    // A linked worktree's hook is given GIT_DIR alone, and git then takes any folder that the hook enters for the root.
    if (process.env.GIT_DIR && !process.env.GIT_WORK_TREE) {
      const found = locate(new Git(folder, { ...process.env, GIT_DIR: undefined }));
      if (typeof found !== "string" && found.gitFolder === location.gitFolder) location = found;
    }
    this.location = location;
    this.root = location.root;
    this.git = new Git(this.root, { ...process.env, GIT_DIR: location.gitFolder, GIT_WORK_TREE: this.root });
  }

  /** What committing the index would do. */
  staged(): Change {
    return { tree: this.index().tree, parents: this.heads().map((commit) => this.treeOf(commit)) };
  }

  /** What committing the working tree would do, with its untracked files. */
  changed({ since, ignore, isWanted }: WorkingOptions): Change {
    const { tree, conflicts } = this.index();
    const names = this.unstaged(ignore);
    for (const [at, path] of decodeNames(names).entries()) {
      if (conflicts.includes(path)) continue;
      const file = readWorkingFile(this.root, names[at], isWanted(path));
      if (file) {
        tree.set(path, file.id);
        this.unstored.set(file.id, file.content);
      } else tree.delete(path);
    }
    const heads = this.heads();
    const past = since === undefined ? { parents: heads.map((head) => this.treeOf(head)) } : this.bases(since, heads);
    return { tree, conflicts, ...past };
  }

  /** What the commits up to `tip`, by default HEAD, did since they branched from `ref`. */
  since(ref: string, tip?: string): Change {
    const last = tip === undefined ? this.location.head : this.neededCommit(tip);
    const past = this.bases(ref, last ? [last] : []);
    return { tree: this.treeOf(last as string), ...past };
  }

  /** The names of the files that are not on disk as they are in the index. */
  unstaged(ignore: boolean): Buffer[] {
    return rawRecordsOf(
      this.git.run(["ls-files", "-z", "--modified", "--others", ...(ignore ? ["--exclude-standard"] : [])]),
    );
  }

  /** The files of the index. */
  index(): { tree: Map<string, string>; conflicts: string[] } {
    const records = recordsOf(this.git.run(["ls-files", "--stage", "-z"]));
    const conflicts = new Set(records.flatMap((record) => OUR_CONFLICT.exec(record)?.[1] ?? []));
    return { tree: treeFrom(records, INDEX_ENTRY), conflicts: [...conflicts] };
  }

  /** Whether anything, even a link or a submodule, has this path from the root in the index or in HEAD. */
  tracks(path: string): boolean {
    const withHead = this.location.head ? ["--with-tree=HEAD"] : [];
    return this.git.attempt(["ls-files", "--error-unmatch", ...withHead, "--", `:(literal)${path}`]).ok;
  }

  private heads(): string[] {
    const { head } = this.location;
    return [...new Set([...(head ? [head] : []), ...this.mergeHeads()])];
  }

  private bases(ref: string, heads: readonly string[]): Pick<Change, "parents" | "doubt"> {
    if (heads.length === 0) throw new UsageError(`--since ${ref}: this branch has no commits yet`);
    const commit = this.neededCommit(ref);
    const bases = linesOf(this.git.attempt(["merge-base", "--all", commit, ...heads]).output);
    if (bases.length === 0) throw new UsageError(this.lacking(ref, "it has no commit in common with HEAD"));
    // Where history is cut off above the bases, a later one may lie behind the cut. None is later than either end.
    const ends = [commit, ...heads];
    const isCut =
      this.location.shallow &&
      !ends.some((end) => bases.includes(end)) &&
      this.git.run(["rev-list", "--max-parents=0", ...ends, "--not", ...bases, "--"]).length > 0;
    const doubt = isCut ? this.lacking(ref, "the true merge base may be missing") : undefined;
    return { parents: bases.map((base) => this.treeOf(base)), doubt };
  }

  private neededCommit(ref: string): string {
    const commit = this.commitOf(ref);
    if (!commit) throw new UsageError(this.lacking(ref, "no such branch, tag or commit in this clone"));
    return commit;
  }

  private lacking(ref: string, fault: string): string {
    return `--since ${ref}: ${fault}${this.location.shallow ? `. ${DEEPEN}` : ""}`;
  }

  private commitOf(ref: string): string | undefined {
    // For a range, git prints both ends, and for "^name" an id with that mark.
    const verified = (name: string): string | undefined => {
      const [id, ...others] = linesOf(this.git.attempt(["rev-parse", "--verify", "--quiet", name]).output);
      return others.length === 0 && OBJECT_ID.test(id ?? "") ? id : undefined;
    };
    // No ref starts with a dash, and git would take it for an option. Two steps, as ":/text" would swallow the suffix.
    const object = ref.startsWith("-") ? undefined : verified(ref);
    return object && verified(`${object}^{commit}`);
  }

  private mergeHeads(): string[] {
    const file = join(this.location.gitFolder, "MERGE_HEAD");
    const recorded = existsSync(file) ? readFileSync(file, "utf8").split(/\s+/) : [];
    // The pre-merge-commit hook runs before MERGE_HEAD is written, but git names each head in a variable.
    const announced = Object.keys(process.env).map((name) => /^GITHEAD_(\w+)$/.exec(name)?.[1].toLowerCase() ?? "");
    return [...recorded, ...announced].filter((id) => OBJECT_ID.test(id));
  }

  private treeOf(commit: string): Tree {
    return treeFrom(recordsOf(this.git.run(["ls-tree", "-r", "-z", commit])), TREE_ENTRY);
  }
}
