import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { isWithin, shownPath, upwardsFrom } from "../input/files.js";
import { GIT } from "../input/gitignore.js";
import type { Checkout } from "../report/findings.js";

const rootAround = (place: string): string | undefined =>
  [...upwardsFrom(place)].find((folder) => existsSync(join(folder, GIT)));

/** For a scan of `path`: the working folder's repository if that holds it, or else its own. Git is not run. */
export function rootFor(path: string = "."): string | undefined {
  const place = resolve(realpathSync.native("."), path);
  const own = rootAround(realpathSync.native("."));
  return own !== undefined && isWithin(own, place) ? own : (rootAround(place) ?? own);
}

export function checkoutAt(root: string | undefined): Checkout {
  const cwd = realpathSync.native(".");
  return {
    rootUri: root && pathToFileURL(root + sep).href,
    fromRoot: (path) => (root === undefined || root === cwd ? path : shownPath(resolve(cwd, path), root)),
    lineEndOf(path) {
      try {
        // The zeros of UTF-16 and UTF-32 stand between CR and LF.
        return /\r\n?|\n/.exec(readFileSync(path, "latin1").replaceAll("\0", ""))?.[0] ?? "\n";
      } catch {
        return "\n";
      }
    },
  };
}
