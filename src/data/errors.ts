/** A fault in what the user asked for. The CLI prints its message as one line and exits with 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A fault of the machine or the installation. It ends the run, since a result without some files would be wrong. */
export class MachineError extends Error {
  override readonly name = "MachineError";
}

const WANT_OF_RESOURCES = new Set([
  "ENOMEM",
  "EMFILE",
  "ENFILE",
  "ERR_MEMORY_ALLOCATION_FAILED",
  "ERR_WORKER_OUT_OF_MEMORY",
]);
/** V8 gives this one no code. */
const FAILED_ALLOCATION = "Array buffer allocation failed";

/** Whether it would be wrong to blame `error` on a file or a submission. */
export function isMachineFault(error: unknown): boolean {
  const { code = "", message } = (error ?? {}) as { code?: string; message?: string };
  return error instanceof MachineError || WANT_OF_RESOURCES.has(code) || message === FAILED_ALLOCATION;
}
