import type { Digest } from "./model/digest.js";
import type { Language } from "./model/source.js";

export interface DigestOptions {
  readonly suppressions: boolean;
}

/** Does one file's own work. Rejects, with the cause as its message, if the parse stalls or fails. */
export declare function digestText(text: string, language: Language, options: DigestOptions): Promise<Digest>;
