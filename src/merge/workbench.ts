import type { Corpus } from "../model/corpus.js";
import { Aligner } from "./aligner.js";
import { Appraiser } from "./appraiser.js";
import { Ledger } from "./ledger.js";
import { Partners } from "./partners.js";
import { Snapper } from "./snapper.js";
import { TokenDiff } from "./token-diff.js";
import { Walker } from "./walker.js";

/** The merger's tools for one corpus. Each keeps scratch memory, so they are made once. */
export interface Workbench {
  readonly corpus: Corpus;
  readonly diff: TokenDiff;
  readonly ledger: Ledger;
  readonly walker: Walker;
  readonly snapper: Snapper;
  readonly appraiser: Appraiser;
  readonly partners: Partners;
}

export function workbenchFor(corpus: Corpus): Workbench {
  const diff = new TokenDiff(corpus);
  const ledger = new Ledger(corpus, diff);
  const walker = new Walker(corpus, diff);
  const snapper = new Snapper(corpus, ledger);
  const appraiser = new Appraiser(corpus, new Aligner(corpus, walker), ledger);
  return { corpus, diff, ledger, walker, snapper, appraiser, partners: new Partners(corpus.size) };
}
