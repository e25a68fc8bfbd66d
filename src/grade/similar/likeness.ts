// The likeness of every pair: for each view, the cosine of two sets of features that are weighted by their rarity.
import { VIEWS } from "./features.js";

/** A feature and its holder are sorted as one number, which a double holds exactly. */
const HOLDERS = 2 ** 21;
/** What more than half have weighs next to nothing, and would take most of the time. A small class keeps it all. */
const COMMON_SHARE = 0.5;
const NEVER_COMMON = 20;
/** Rarity is reckoned as if this many more had been seen, so that a few copies cannot make their code a small class's norm. */
const UNSEEN_STUDENTS = 10;
/** And each has this many more features of its own, so that two who add one line to a template are not wholly alike. */
const UNSEEN_FEATURES = 2;
/** Each submission draws together this many of those closest to it. */
const NEIGHBOURS = 8;
/** Two copies of one source move this far towards the lesser of their likenesses to it. */
const PULL = 0.75;
/** A third that adds less than this to a likeness is not named. */
const NOTABLE_PULL = 0.02;
/** Only identical code reads as 1. */
const NEARLY_ONE = 0.9995;

/** A number for each pair of `size` things. */
class PairTable {
  readonly cells: Float32Array;

  constructor(readonly size: number) {
    this.cells = new Float32Array((size * (size - 1)) / 2);
  }

  /** The cell of two different things. */
  cell(a: number, b: number): number {
    return a > b ? (a * (a - 1)) / 2 + b : (b * (b - 1)) / 2 + a;
  }
}

export interface Likenesses {
  /** What pairs are sorted by: the likeness, but over 1 for identical code, and the more so if its layout agrees too. */
  rank(a: number, b: number): number;
  /** The third that raised the likeness of the two, if any did. */
  through(a: number, b: number): number | undefined;
}

export interface Profile {
  /** Equal for identical code. */
  readonly identity: number;
  /** The sorted features of each view. */
  readonly features: readonly Int32Array[];
}

export function likenessesOf(profiles: readonly Profile[]): Likenesses {
  const table = new PairTable(profiles.length);
  for (const [view, { weight }] of VIEWS.entries()) {
    const sets = profiles.map(({ features }) => features[view]);
    addCosines(table, sets, weight);
  }
  const thirds = pullTogether(table);
  return {
    rank(a: number, b: number): number {
      const cell = table.cells[table.cell(a, b)];
      return profiles[a].identity === profiles[b].identity ? 1 + cell : Math.min(NEARLY_ONE, cell);
    },
    through: (a: number, b: number): number | undefined => thirds.get(table.cell(a, b)),
  };
}

/** A rank as it is reported. Rounded down, so that it passes a threshold only if the rank does. */
export function likenessOf(rank: number): number {
  return Math.min(1, Math.floor(rank * 1000) / 1000);
}

function addCosines({ size, cells }: PairTable, sets: readonly Int32Array[], viewWeight: number): void {
  const { holders, ends } = invert(sets);
  const mostHolders = Math.max(NEVER_COMMON, size * COMMON_SHARE);
  const weights = Float64Array.from({ length: size + 1 }, (_, count) =>
    count > mostHolders ? 0 : Math.log((size + UNSEEN_STUDENTS) / count) ** 2,
  );
  const squares = new Float64Array(size).fill(UNSEEN_FEATURES * weights[1]);
  for (let run = 0, at = 0; run < ends.length; run++) {
    const weight = weights[ends[run] - at];
    for (; at < ends[run]; at++) squares[holders[at]] += weight;
  }
  const scales = squares.map((square) => Math.sqrt(viewWeight / square));
  for (let run = 0, start = 0; run < ends.length; start = ends[run++]) {
    const weight = weights[ends[run] - start];
    for (let at = start + 1; weight > 0 && at < ends[run]; at++) {
      const holder = holders[at];
      const row = (holder * (holder - 1)) / 2;
      const scaled = weight * scales[holder];
      for (let other = start; other < at; other++) cells[row + holders[other]] += scaled * scales[holders[other]];
    }
  }
}

/** The holders of each feature in a run, ascending, and where each run ends. */
function invert(sets: readonly Int32Array[]): { holders: Int32Array; ends: Int32Array } {
  const keys = new Float64Array(sets.reduce((sum, { length }) => sum + length, 0));
  let count = 0;
  for (const [holder, set] of sets.entries()) {
    for (let at = 0; at < set.length; at++) keys[count++] = (set[at] >>> 0) * HOLDERS + holder;
  }
  keys.sort();
  const holders = new Int32Array(count);
  const ends = new Int32Array(count);
  let runs = 0;
  for (let at = 0; at < count; at++) {
    const feature = Math.floor(keys[at] / HOLDERS);
    holders[at] = keys[at] - feature * HOLDERS;
    if (Math.floor(keys[at + 1] / HOLDERS) !== feature) ends[runs++] = at + 1;
  }
  return { holders, ends: ends.subarray(0, runs) };
}

/** Two who each changed the same source in their own way are closer than their code shows. Gives each cell's third. */
function pullTogether(table: PairTable): Map<number, number> {
  const { cells } = table;
  const raised = new Map<number, number>();
  const thirds = new Map<number, number>();
  for (let third = 0; third < table.size; third++) {
    const nearest = nearestTo(table, third);
    for (const [at, { work, likeness }] of nearest.entries()) {
      for (const closer of nearest.slice(0, at)) {
        const cell = table.cell(work, closer.work);
        const pulled = cells[cell] + PULL * (likeness - cells[cell]);
        if (pulled <= (raised.get(cell) ?? cells[cell])) continue;
        raised.set(cell, pulled);
        if (pulled - cells[cell] >= NOTABLE_PULL) thirds.set(cell, third);
      }
    }
  }
  for (const [cell, likeness] of raised) cells[cell] = likeness;
  return thirds;
}

/** Closest first. */
function nearestTo(table: PairTable, centre: number): { work: number; likeness: number }[] {
  const nearest: { work: number; likeness: number }[] = [];
  for (let work = 0; work < table.size; work++) {
    const likeness = work === centre ? 0 : table.cells[table.cell(centre, work)];
    if (likeness <= (nearest[NEIGHBOURS - 1]?.likeness ?? 0)) continue;
    nearest.push({ work, likeness });
    nearest.sort((a, b) => b.likeness - a.likeness).splice(NEIGHBOURS);
  }
  return nearest;
}
