// What git and pre-commit tell a hook through its environment.
import { join } from "node:path";
import { UsageError } from "../data/errors.js";
import { upwardsFrom } from "../input/files.js";

/** The commits that `pre-commit run --from-ref A --to-ref B` asks about. It stages nothing. */
export function rangeOfHook(): { from: string; to: string } | undefined {
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  return from && to ? { from, to } : undefined;
}

/** In a commit's hook: the absolute paths of the files that git tracks, and of the folders around them. */
export async function trackedInHook(cwd: string): Promise<Set<string> | undefined> {
  if (!process.env.PRE_COMMIT && !process.env.GIT_INDEX_FILE) return undefined;
  const { Repository } = await import("../gate/git/repository.js");
  try {
    const repository = new Repository(cwd);
    const tracked = new Set([repository.root]);
    for (const path of repository.index().tree.keys()) {
      for (const place of upwardsFrom(join(repository.root, path))) {
        if (tracked.has(place)) break;
        tracked.add(place);
      }
    }
    return tracked;
  } catch (error) {
    // Some other hook may run drymeter outside any repository.
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
