import { chmodSync, chownSync, openSync, readFileSync, renameSync, rmSync, type Stats, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Until a draft has the old file's permissions, nobody else may read it. */
const OWNER_ONLY = 0o600;

interface Draft {
  readonly path: string;
  readonly descriptor: number;
}

/**
 * Has `write` fill and close a draft, and only then puts that at `target`, so that a failure leaves the old file.
 * `old` describes that file, whose owner, group and permissions are kept.
 */
export async function replaceFile(
  target: string,
  old: Stats | undefined,
  write: (descriptor: number) => Promise<void>,
): Promise<void> {
  let draft: Draft | undefined;
  // From just before the draft exists, and only for as long as it does: a handler would make Ctrl-C wait for synchronous work to end.
  const cleanUp = (signal?: NodeJS.Signals): void => {
    if (draft) rmSync(draft.path, { force: true });
    for (const each of STOP_SIGNALS) process.off(each, cleanUp);
    if (signal) process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, cleanUp);
  try {
    draft = openDraft(dirname(target), old);
    const { path, descriptor } = draft;
    await write(descriptor);
    // A signal that came during the last piece of work is heard only when the event loop next polls.
    await setImmediate();
    await setImmediate();
    if (!old) renameSync(path, target);
    else if (!takesPlace(path, target, old)) writeFileSync(target, readFileSync(path));
  } finally {
    cleanUp();
  }
}

/** Beside the target, from where it can take its place in one step; elsewhere if only the old file is writable. */
function openDraft(folder: string, old: Stats | undefined): Draft {
  const openIn = (place: string): Draft => {
    const path = join(place, `.drymeter-${process.pid}-${Date.now()}.tmp`);
    return { path, descriptor: openSync(path, "wx", old && OWNER_ONLY) };
  };
  try {
    return openIn(folder);
  } catch (error) {
    if (!old || !/^(?:EACCES|EPERM|EROFS)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
    return openIn(tmpdir());
  }
}

/** False where a new file cannot be just like the old one: it is another user's, has a second name, or is mounted. */
function takesPlace(draft: string, target: string, { uid, gid, mode, nlink }: Stats): boolean {
  if (nlink > 1) return false;
  try {
    chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    renameSync(draft, target);
    return true;
  } catch {
    return false;
  }
}
