import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { UsageError } from "../../data/errors.js";
import { decodeNames } from "../../input/file-names.js";
import { Git, linesOf } from "./git.js";

/** The blob id of each regular file, by its path from the repository's root. */
export type Tree = ReadonlyMap<string, string>;

/** A state of the code, and the commits that it grew from: none for a first commit, several for a merge. */
export interface Change {
  readonly tree: Tree;
  readonly parents: readonly Tree[];
}

const OBJECT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
// Modes that start with 100 are regular files, so symbolic links and submodules drop out.
const TREE_ENTRY = /^100\d+ blob (\w+)\t(.*)$/s;
// Of an unmerged path, stage 2 is the one in HEAD: it counts as unchanged until it is resolved.
const INDEX_ENTRY = /^100\d+ (\w+) [02]\t(.*)$/s;
const DEEPEN = 'This clone is shallow: run "git fetch --unshallow", or in GitHub Actions set "fetch-depth: 0"';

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

function recordsOf(output: Buffer): string[] {
  if (isUtf8(output)) return output.toString().split("\0");
  const records = output.toString("latin1").split("\0");
  return decodeNames(records.map((record) => Buffer.from(record, "latin1")));
}

export class Repository {
  readonly root: string;
  readonly git: Git;
  private readonly location: Location;

  constructor(folder: string) {
    let location = locate(new Git(folder));
    if (typeof location === "string") throw new UsageError(`--staged and --since need a git repository: ${location}`);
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
    const { head } = this.location;
    const parents = new Set([...(head ? [head] : []), ...this.mergeHeads()]);
    return {
      tree: this.list(["ls-files", "--stage", "-z"], INDEX_ENTRY),
      parents: [...parents].map((commit) => this.treeOf(commit)),
    };
  }

  /** What the commits up to HEAD did since they branched from `ref`. */
  since(ref: string): Change {
    const { head, shallow } = this.location;
    if (!head) throw new UsageError(`--since ${ref}: this branch has no commits yet`);
    const commit = this.commitOf(ref);
    if (!commit) {
      throw new UsageError(
        `--since ${ref}: no such branch, tag or commit in this clone${shallow ? `. ${DEEPEN}` : ""}`,
      );
    }
    const bases = linesOf(this.git.attempt(["merge-base", "--all", commit, head]).output);
    if (bases.length === 0) {
      throw new UsageError(`--since ${ref}: it has no commit in common with HEAD${shallow ? `. ${DEEPEN}` : ""}`);
    }
    return { tree: this.treeOf(head), parents: bases.map((base) => this.treeOf(base)) };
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
    return this.list(["ls-tree", "-r", "-z", commit], TREE_ENTRY);
  }

  private list(args: readonly string[], entry: RegExp): Tree {
    const tree = new Map<string, string>();
    for (const record of recordsOf(this.git.run(args))) {
      const match = entry.exec(record);
      if (match) tree.set(match[2], match[1]);
    }
    return tree;
  }
}
