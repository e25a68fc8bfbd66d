import { join, posix } from "node:path";
import { isWorthReading, reasonToLeave } from "../input/choice.js";
import { clutterOf } from "../input/clutter.js";
import { GITIGNORE, linesOfFile, repositoryRules } from "../input/gitignore.js";
import { Matcher } from "../input/patterns.js";
import { type PathFilter, pathFilter, type Selection } from "../input/selection.js";
import type { Tree } from "./git/repository.js";

/** Picks from a tree the files that a scan of the repository's root would read. */
export class TreeFiles {
  readonly filter: PathFilter;
  /** Git's ignore rules within each folder; undefined for a folder that is left out whole. */
  private readonly folders = new Map<string, Matcher | undefined>();

  constructor(
    private readonly root: string,
    private readonly selection: Selection,
  ) {
    this.filter = pathFilter(selection, root);
  }

  /** A test for the paths of `tree`, whose other files show which folders are clutter. */
  takesFrom(tree: Tree): (path: string) => boolean {
    const siblings = new Set(tree.keys());
    return (path) =>
      isWorthReading(path, this.filter, { mayBeScript: () => true }) &&
      !clutterOf(path, siblings) &&
      !this.leavesOut(path, "");
  }

  /** Whether only its language keeps a file from being read. */
  isForeign(path: string): boolean {
    return !isWorthReading(path, this.filter, { mayBeScript: () => true }) && !this.leavesOut(path, "");
  }

  private leavesOut(path: string, slash: "/" | ""): boolean {
    const rules = this.rulesIn(posix.dirname(path));
    return !rules || reasonToLeave(path + slash, this.filter, rules) !== undefined;
  }

  private rulesIn(folder: string): Matcher | undefined {
    if (!this.folders.has(folder)) this.folders.set(folder, this.enter(folder));
    return this.folders.get(folder);
  }

  private enter(folder: string): Matcher | undefined {
    if (folder !== "." && this.leavesOut(folder, "/")) return undefined;
    if (!this.selection.ignore) return Matcher.NONE;
    const outer =
      folder === "." ? repositoryRules(this.root) : this.rulesIn(posix.dirname(folder))?.enter(posix.basename(folder));
    return outer?.with(linesOfFile(join(this.root, folder, GITIGNORE)));
  }
}
