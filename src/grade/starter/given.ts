import { addTo, sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { align, type Pairing, type Side } from "./align.js";
import { type Unit, unitsOf } from "./units.js";

/** Away from its own function, it takes this many tokens to show that code is the starter's: more than a `for` header. */
const TELLING_TOKENS = 20;
/** A statement proposes no more than this many of a student's functions. One that is in more says little about any. */
const MOST_PROPOSALS = 32;

interface Match {
  readonly starter: Side;
  readonly student: Side;
}

/**
 * Gives a function that marks the starter's statements in one submission's files.
 * Each of them excuses one statement at most. Functions are paired whole, the most alike first, so that one copy is
 * excused and a second stays the student's own. The names of files do not count.
 */
export function starterMarker(
  starterFiles: readonly DigestedFile[],
): (files: readonly DigestedFile[]) => DigestedFile[] {
  const starterUnits = starterFiles.map(unitsOf);
  return (files: readonly DigestedFile[]): DigestedFile[] => {
    const marked = files.map((file) => ({ ...file, given: unmarked(file) }));
    const students = marked.flatMap((file, at) => sidesOf(unitsOf(files[at]), file.given));
    const starters = starterUnits.flatMap((units, at) => sidesOf(units, unmarked(starterFiles[at])));
    const ranked = proposals(starters, students)
      .map((match) => ({ match, tokens: tokensIn(match, convincingPairing(match)) }))
      .filter(({ tokens }) => tokens > 0)
      .sort((a, b) => b.tokens - a.tokens);
    for (const { match } of ranked) {
      // Aligned afresh, because a better match may have used some of either side.
      for (const [theirs, ours] of convincingPairing(match)) {
        use(match.starter, theirs);
        use(match.student, ours);
      }
    }
    return marked;
  };
}

function unmarked({ digest }: DigestedFile): Uint8Array {
  return new Uint8Array(digest.statementText.length);
}

function sidesOf(units: readonly Unit[], used: Uint8Array): Side[] {
  return units.map((unit) => ({ unit, used }));
}

function use({ unit, used }: Side, place: number): void {
  used[unit.statements[place]] = 1;
}

/** The pairs of units that share a statement. */
function proposals(starters: readonly Side[], students: readonly Side[]): Match[] {
  const holders = new Map<number, Side[]>();
  for (const student of students) for (const hash of student.unit.places.keys()) addTo(holders, hash, student);
  return starters.flatMap((starter): Match[] => {
    const sharing = starter.unit.hashes.flatMap((hash) => holders.get(hash)?.slice(0, MOST_PROPOSALS) ?? []);
    return [...new Set(sharing)].map((student) => ({ starter, student }));
  });
}

function tokensIn({ starter }: Match, pairing: Pairing): number {
  return sumOf(pairing.keys(), (place) => starter.unit.tokens[place]);
}

/** The units' pairing, or an empty one if chance could explain it. */
function convincingPairing(match: Match): Pairing {
  const theirs = match.starter.unit;
  const ours = match.student.unit;
  const pairing = align(match.starter, match.student);
  const isHome = theirs.isFunction === ours.isFunction && (!ours.isFunction || theirs.hashes[0] === ours.hashes[0]);
  const body = theirs.hashes.length - Number(theirs.isFunction);
  const isWhole = body > 1 && pairing.size >= body;
  return isHome || isWhole || tokensIn(match, pairing) >= TELLING_TOKENS ? pairing : new Map();
}

/** How many tokens of `statements` are not starter code. */
export function ownTokens({ digest, given }: DigestedFile, statements: Iterable<number> = digest.depth.keys()): number {
  return sumOf(statements, (at) => (given?.[at] ? 0 : digest.firstToken[at + 1] - digest.firstToken[at]));
}

export const givenTokens = (file: DigestedFile): number => file.digest.tokenKind.length - ownTokens(file);
