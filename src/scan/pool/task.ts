import type { DigestInput } from "../../data/digest.js";
import { isMachineFault, messageOf } from "../../data/errors.js";
import { pack } from "../../data/packed-digest.js";

export type Task = DigestInput;

/** A packed digest, or the reason that there is none. */
export type Outcome = Uint8Array<ArrayBuffer> | string;

/** What a worker posts: true once it has started, then an outcome for each task in order; false if it cannot go on. */
export type Reply = Outcome | boolean;

let digester: Promise<typeof import("./digest-text.js")> | undefined;

/** The same on every thread, so that a result cannot depend on where it was made. Rejects if the machine is at fault. */
export async function perform({ text, language, suppressions }: Task): Promise<Outcome> {
  // Loaded late: a run that finds everything in the cache needs no parser.
  digester ??= import("./digest-text.js");
  const { digestText } = await digester;
  return digestText(text, language, { suppressions }).then(pack, (error: unknown): string => {
    if (isMachineFault(error)) throw error;
    return messageOf(error);
  });
}
