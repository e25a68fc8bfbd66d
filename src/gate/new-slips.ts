import { Corpus } from "../core/corpus/corpus.js";
import { findSlips } from "../core/slips/index.js";
import type { DigestedFile } from "../data/digest.js";
import { countAtMost, offsetsIn } from "../data/lines.js";
import type { Slip } from "../data/report.js";
import type { Settings } from "../data/settings.js";
import { Fate } from "./written.js";

export interface ChangedSlips {
  /** Those in the changed copies and their partners. No rewrite may hide an old one either. */
  readonly all: Slip[];
  /** Those in the statements that the change wrote or edited. */
  readonly added: Slip[];
}

/** `compared` is what the change's blocks were sought in. If it was too small for that, only its own `files` are read. */
export async function slipsOf(
  compared: Corpus,
  files: readonly DigestedFile[],
  fates: ReadonlyMap<string, Uint8Array>,
  settings: Settings,
): Promise<ChangedSlips> {
  const focus = new Map([...fates].map(([path, each]) => [path, each.map((fate) => Number(fate !== Fate.Kept))]));
  const all = fates.size > 0 ? await findSlips(compared.size > 0 ? compared : new Corpus(files), settings, focus) : [];
  const isAdded = (slip: Slip): boolean => {
    const file = files.find(({ source }) => source.path === slip.path);
    if (!file) return false;
    const token = file.digest.tokenStart.indexOf(offsetsIn(file.source)(slip));
    return focus.get(slip.path)?.[countAtMost(file.digest.firstToken, token) - 1] === 1;
  };
  return { all, added: all.filter(isAdded) };
}
