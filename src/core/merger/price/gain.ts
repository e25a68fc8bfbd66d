// The one place where gain is computed: what two copies share, less what their differences would cost a helper.
// It compares the tokens themselves, so it also verifies what the detectors' hashes only suggest.

import { hashRange, mix } from "../../../data/hash.js";
import { isLiteral, isRenaming, TokenKind } from "../../../data/kinds.js";
import { ABSENT, ScratchMap } from "../../../data/scratch-map.js";
import { DOT } from "../../../data/symbols.js";
import { COST } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { Idiom } from "../../corpus/idioms.js";
import { pairTokens } from "../../corpus/token-pairs.js";

export interface Gain {
  readonly gain: number;
  /** The weight of the tokens that stand in the same places, whatever their values. */
  readonly shared: number;
}

const forward = new ScratchMap();
const backward = new ScratchMap();
/** Differences already paid for: one argument serves all its uses. */
const paid = new ScratchMap();

/** The differences between two copies, which grow as their parts are priced. Making one ends the one before. */
export class Differences {
  /** How many distinct numbers, other literals, variables and other things differ so far. */
  numbers = 0;
  strings = 0;
  renames = 0;
  others = 0;
  /** Whether one field stands for another, and that one for it. */
  hasExchange = false;

  constructor(private readonly corpus: Corpus) {
    forward.clear();
    backward.clear();
    paid.clear();
  }

  priceStatements(one: number, other: number): Gain {
    const { firstToken, isFixed, idiom, text, weight, given } = this.corpus;
    const share = Math.min(this.corpus.share[one], this.corpus.share[other]);
    const tokens = this.priceTokens(firstToken[one], firstToken[one + 1], firstToken[other], firstToken[other + 1]);
    const fixed = isFixed[one] || isFixed[other];
    const shared = fixed ? Math.min(weight[one], weight[other]) : share * tokens.shared;
    let gain = fixed ? shared : share * tokens.gain;
    if (given[one] && given[other]) gain = 0;
    // An idiom shows nothing by its form, and even to the letter no more than one shared value does.
    else if (idiom[one] && idiom[other] && !setOneField(this.corpus, one, other))
      gain = Math.min(gain, text[one] === text[other] ? COST.value : 0);
    return { gain, shared };
  }

  priceTokens(aStart: number, aEnd: number, bStart: number, bEnd: number): Gain {
    const pairs = pairTokens(this.corpus, aStart, aEnd, bStart, bEnd);
    const { tokenKind, tokenText, tokenWeight } = this.corpus;
    let shared = 0;
    let gain = 0;
    let a = aStart;
    let b = bStart;
    for (let at = 0; at < pairs.size; at++) {
      const nextA = pairs.a[at];
      const nextB = pairs.b[at];
      if (nextA > a || nextB > b) gain -= this.changeCost(a, nextA, b, nextB);
      const isPlain = tokenKind[nextA] < TokenKind.Constant && tokenText[nextA] === tokenText[nextB];
      gain += isPlain ? tokenWeight[nextA] : this.valueGain(nextA, nextB);
      shared += tokenWeight[nextA];
      a = nextA + 1;
      b = nextB + 1;
    }
    if (aEnd > a || bEnd > b) gain -= this.changeCost(a, aEnd, b, bEnd);
    return { gain, shared };
  }

  private valueGain(a: number, b: number): number {
    const { tokenKind, tokenText, tokenWeight } = this.corpus;
    const kind = tokenKind[a];
    const otherKind = tokenKind[b];
    const one = tokenText[a];
    const other = tokenText[b];
    if (isRenaming(kind, otherKind)) {
      const known = forward.get(one);
      if (known === other) return tokenWeight[a];
      if (known === ABSENT && backward.add(other)) {
        forward.add(one, other);
        // A variable's first use shows nothing yet: it is how its uses recur that two copies share.
        if (one !== other) this.renames++;
        if (kind === TokenKind.Defined) paid.add(mix(mix(0, one), other));
        return one === other || kind >= TokenKind.Target ? 0 : -COST.rename;
      }
    }
    if (one === other || !paid.add(mix(mix(0, one), other))) return tokenWeight[a];
    if (kind === TokenKind.Type) return 0;
    if (kind === TokenKind.Member && paid.has(mix(mix(0, other), one))) this.hasExchange = true;
    if (kind === TokenKind.Number && otherKind === kind) this.numbers++;
    else if (isLiteral(kind) && isLiteral(otherKind)) this.strings++;
    else this.others++;
    return -COST.value;
  }

  private changeCost(aStart: number, aEnd: number, bStart: number, bEnd: number): number {
    const { corpus } = this;
    const { tokenText } = corpus;
    const isOneWord = aEnd - aStart === 1 && bEnd - bStart === 1;
    // A function that calls itself differs by its own name alone, but `other.name()` is another function.
    const key = isOneWord
      ? mix(mix(Number(tokenText[aStart - 1] === DOT), tokenText[aStart]), tokenText[bStart])
      : mix(hashRange(tokenText, aStart, aEnd), hashRange(tokenText, bStart, bEnd));
    if (!paid.add(key)) return 0;
    const weight = Math.max(corpus.weightOfTokens(aStart, aEnd), corpus.weightOfTokens(bStart, bEnd));
    if (weight < 1) return 0;
    this.others++;
    // `<` for `>` is as easy to pass as a value.
    const isFlip = isOneWord && corpus.tokenKind[aStart] === TokenKind.Operator;
    return isFlip ? COST.value : COST.change + COST.unsharedShare * weight;
  }
}

/** Every class sets its fields, but it need not set the same one in two places. */
function setOneField({ idiom, namedShape, parent }: Corpus, one: number, other: number): boolean {
  if (idiom[one] !== Idiom.FieldStore || namedShape[one] !== namedShape[other]) return false;
  return parent[parent[one]] >= 0 && parent[parent[one]] === parent[parent[other]];
}

/** The cost of a statement that only one copy has. */
export function gapCost({ given, weight }: Corpus, statement: number): number {
  return given[statement] ? 0 : COST.gap + COST.unsharedShare * weight[statement];
}
