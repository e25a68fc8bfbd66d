// Which files a file names, and which of a submission's paths each name means.
import { posix } from "node:path";
import { addTo } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { type Links, outlineOf } from "../../data/outline.js";
import { rulesOfAll } from "../../languages/index.js";
import { pathsIn } from "../../languages/outline.js";

/** Each is the end of a path, in small letters, and may lack its ending. */
export type References = Pick<Links, "imports" | "mentions" | "loadsCode">;

/** What notebooks and build files give to a shell, by their paths. */
export type Commands = ReadonlyMap<string, string>;

/** A build file has no digest. */
export function referencesOf(path: string, commands: Commands, digest?: DigestedFile["digest"]): References {
  const { imports = [], mentions = [], loadsCode = false } = digest ? outlineOf(digest) : {};
  const commanded = pathsIn(commands.get(path) ?? "");
  return { imports: imports.map(pathEnd), mentions: [...mentions, ...commanded].map(pathEnd), loadsCode };
}

function pathEnd(written: string): string {
  const path = written.toLowerCase().replaceAll("\\", "/");
  return (path.includes("/") ? posix.normalize(path) : path).replace(/^(?:\.{0,2}\/)+/, "");
}

const MODULES = rulesOfAll("modules");

/** Gives a function that finds which of `paths` a reference means, by its index: the one nearest to the file `from`. */
export function resolverFor(paths: readonly string[]): (reference: string, from: string) => number | undefined {
  const byEnd = new Map<string, number[]>();
  paths.forEach((path: string, index: number): void => {
    const whole = path.toLowerCase();
    for (const spelling of new Set([whole, ...MODULES.map(({ ending }) => whole.replace(ending, ""))])) {
      const parts = spelling.split("/");
      for (const at of parts.keys()) addTo(byEnd, parts.slice(at).join("/"), index);
    }
  });
  return (reference: string, from: string): number | undefined => {
    const beside = byEnd.get(from.slice(0, from.lastIndexOf("/") + 1).toLowerCase() + reference);
    const [first, ...others] = (beside ?? byEnd.get(reference) ?? []).filter((index) => paths[index] !== from);
    const away = (index: number): number => distance(from, paths[index]);
    return others.reduce((nearest, index) => (away(index) < away(nearest) ? index : nearest), first);
  };
}

/** In steps from one file's folder to the other's. A step up is the longer, since imports look downwards first. */
export function distance(from: string, to: string): number {
  const [up, down] = [from, to].map((path) => path.split("/").slice(0, -1));
  let shared = 0;
  while (shared < up.length && up[shared] === down[shared]) shared++;
  return 1000 * (up.length - shared) + down.length - shared;
}
