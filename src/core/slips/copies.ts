// Pairs of copies, statement by statement. The merger's will not do: it drops what is too small to be charged, and
// takes a call of another function for a different statement.
import { mix } from "../../data/hash.js";
import { isDefinition, TokenKind } from "../../data/kinds.js";
import { hashesOf, PLUS } from "../../data/symbols.js";
import type { Corpus } from "../corpus/corpus.js";
import type { Search } from "../detectors/spans.js";
import { COPY } from "./thresholds.js";

/** Statement `a[i]` has the form of `b[i]`. Both ascend, and all of `a` come before `b`. */
export interface Pairing {
  readonly a: readonly number[];
  readonly b: readonly number[];
}

/** A mirrored or mended copy often has one of these for the other. */
const [LESS, AT_MOST, MORE, AT_LEAST, MINUS] = hashesOf("< <= > >= -");

/** Each statement's shape, with the called names left out too, and like operators as one. */
function formsOf({ size, firstToken, tokenKind, tokenShape }: Corpus): Int32Array {
  const forms = new Int32Array(size);
  for (let statement = 0; statement < size; statement++) {
    let form = 0;
    for (let token = firstToken[statement], end = firstToken[statement + 1]; token < end; token++) {
      let shape = tokenShape[token];
      if (tokenKind[token] === TokenKind.Callee) shape = 1;
      else if (shape === AT_MOST) shape = LESS;
      else if (shape === AT_LEAST) shape = MORE;
      else if (shape === MINUS) shape = PLUS;
      form = (Math.imul(form, 31) + shape) | 0;
    }
    forms[statement] = form;
  }
  return forms;
}

/** For each statement, the nearest earlier one with its key since the last of `bounds`, or -1. A key of 0 is none. */
function chain(keys: Int32Array, bounds: ArrayLike<number>): Int32Array {
  const slotsFor = (count: number): number => 2 ** Math.ceil(Math.log2(2 * count + 1));
  const latest = new Int32Array(slotsFor(keys.length));
  const previous = new Int32Array(keys.length).fill(-1);
  for (let part = 1; part < bounds.length; part++) {
    // A table for each file stays in the processor's cache.
    const mask = slotsFor(bounds[part] - bounds[part - 1]) - 1;
    latest.fill(-1, 0, mask + 1);
    for (let at = bounds[part - 1], end = bounds[part]; at < end; at++) {
      if (keys[at] === 0) continue;
      let slot = keys[at] & mask;
      while (latest[slot] >= 0 && keys[latest[slot]] !== keys[at]) slot = (slot + 1) & mask;
      previous[at] = latest[slot];
      latest[slot] = at;
    }
  }
  return previous;
}

/** The chains along which copies are sought: within a file with the same literals, and with any, and then across files. */
function chainsOf({ corpus, family }: Search, forms: Int32Array): Int32Array[] {
  const { size, firstToken, segmentEnd, fileStart, literalShape } = corpus;
  const [exact, near, far] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
  for (const [file, { source }] of corpus.files.entries()) {
    // Tests mix like names on purpose, and the other roles are not the author's to mend. Plain text has no names.
    if ((source.role ?? "source") !== "source" || source.language === "text") continue;
    for (let at = fileStart[file]; at < fileStart[file + 1]; at++) {
      const last = Math.min(segmentEnd[at], at + COPY.seedStatements) - 1;
      let [key, literals] = [0, 0];
      for (let next = at; next <= last; next++) {
        key = mix(key, forms[next]);
        if (near[at] !== 0) continue;
        literals = mix(literals, literalShape[next]);
        if (firstToken[next + 1] - firstToken[at] < COPY.seedTokens) continue;
        near[at] = key;
        exact[at] = literals;
      }
      if (last - at + 1 === COPY.seedStatements && firstToken[last + 1] - firstToken[at] >= COPY.farSeedTokens)
        far[at] = mix(key, family[file]);
    }
  }
  return [chain(exact, fileStart), chain(near, fileStart), chain(far, [0, size])];
}

/** Shows `onPairing` each pair of copies. A copy keeps within one function, where each name means one thing. */
export function findPairings(search: Search, onPairing: (pairing: Pairing) => void): void {
  const { corpus, focus } = search;
  const { size, kind, text, file, segment, firstToken } = corpus;
  const forms = formsOf(corpus);
  /** The header of each statement's innermost function or class, or the first statement of its file or cell. */
  const home = new Int32Array(size);
  for (let at = 0; at < size; at++) {
    const parent = corpus.parent[at];
    home[at] = isDefinition(kind[at]) ? at : parent < 0 ? -1 - segment[at] : home[parent];
  }
  /** By the distance between two copies, the end of the last pairing that was grown at it. */
  const reached = new Int32Array(size);
  let [homeA, homeB] = [0, 0];
  const areAlike = (one: number, other: number): boolean =>
    one >= 0 &&
    other < size &&
    one < other &&
    forms[one] === forms[other] &&
    home[one] === homeA &&
    home[other] === homeB &&
    firstToken[one + 1] - firstToken[one] === firstToken[other + 1] - firstToken[other];

  const areClose = (one: number, other: number): boolean =>
    areAlike(one, other) && corpus.literalShape[one] === corpus.literalShape[other];

  /** Adds the like statements that follow the last of `a` and `b`, or with a `step` of -1 come before. */
  function grow(a: number[], b: number[], step: 1 | -1): void {
    next: for (;;) {
      const [one, other] = [a[a.length - 1] + step, b[b.length - 1] + step];
      for (let edit = 0; edit <= COPY.longestEdit; edit++) {
        for (let skipped = 0; skipped <= edit; skipped++) {
          const nextA = one + step * skipped;
          const nextB = other + step * (edit - skipped);
          // After an edit, one like statement could be chance, and so could two rungs of a ladder with other literals.
          const goesOn =
            edit === 0 ? areAlike(nextA, nextB) : areClose(nextA, nextB) && areClose(nextA + step, nextB + step);
          if (!goesOn) continue;
          a.push(nextA);
          b.push(nextB);
          continue next;
        }
      }
      return;
    }
  }

  function growFrom(one: number, other: number): void {
    [homeA, homeB] = [home[one], home[other]];
    if (!areAlike(one, other)) return;
    const [a, b] = [[one], [other]];
    grow(a, b, -1);
    grow(a.reverse(), b.reverse(), 1);
    for (let at = 0; at < a.length; at++) reached[b[at] - a[at]] = Math.max(reached[b[at] - a[at]], b[at] + 1);
    // Copies that stand back to back align as one long pair, which overlaps itself.
    for (let start = 0, end = 0; start < a.length; start = end) {
      while (end < a.length && a[end] < b[start]) end++;
      if (focus && !focus(a[start], a[end - 1] + 1) && !focus(b[start], b[end - 1] + 1)) continue;
      onPairing(end - start === a.length ? { a, b } : { a: a.slice(start, end), b: b.slice(start, end) });
    }
  }

  const isWanted = corpus.files.map((_, at) => focus?.(corpus.fileStart[at], corpus.fileStart[at + 1]) ?? true);
  const follow = (previous: Int32Array, other: number): void => {
    for (let one = previous[other], tries = 0; one >= 0 && tries < COPY.nearest; one = previous[one], tries++) {
      // A copy with a rename is met again where it differs.
      if (reached[other - one] > other || text[one] === text[other]) continue;
      if (isWanted[file[one]] || isWanted[file[other]]) growFrom(one, other);
    }
  };
  const [exact, near, far] = chainsOf(search, forms);
  for (let other = 0; other < size; other++) {
    if (exact[other] >= 0) follow(exact, other);
    if (near[other] >= 0) follow(near, other);
    if (far[other] >= 0) follow(far, other);
  }
}
