// Code that many students have word for word was probably handed out.

import { groupBy, listed } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { mix } from "../../data/hash.js";
import { TokenKind } from "../../data/kinds.js";
import type { Program } from "../program/program.js";
import { ownTokens } from "./given.js";
import { unitsOf } from "./units.js";

/** Two students who agree are a matter for `--similar`. */
const FEWEST_HOLDERS = 3;
/** A whole class may write less than this alike. */
const FEWEST_TOKENS = 30;
/** Outside functions, students change a script here and there, so it is compared in stretches of this many statements. */
const STRETCH = 6;
/** A file with this much of it shared goes by its own name. */
const WHOLE_SHARE = 0.8;
/** A file that only some students have, such as an example from a lecture, must be this large and this common. */
const EXTRA_FILE = { tokens: 100, holders: 5 } as const;

/** Statements of one file, by their numbers in it. */
interface Piece {
  readonly file: DigestedFile;
  readonly kind: "file" | "function" | "stretch";
  readonly statements: readonly number[];
  /** Of its code, and of how many equal pieces the submission has before it: a second copy is another piece. */
  readonly hash: number;
}

/** A piece, and how many submissions have it. */
export interface SharedPiece extends Piece {
  readonly holders: number;
  readonly isOfMost: boolean;
}

function piecesOf(files: readonly DigestedFile[]): Piece[] {
  const pieces: Piece[] = [];
  const taken = new Map<number, number>();
  for (const file of files) {
    const { statementText } = file.digest;
    const add = (kind: Piece["kind"], statements: readonly number[]): void => {
      if (ownTokens(file, statements) < FEWEST_TOKENS) return;
      const code = statements.reduce((hash, at) => mix(hash, statementText[at]), kind.length);
      const earlier = taken.get(code) ?? 0;
      taken.set(code, earlier + 1);
      pieces.push({ file, kind, statements, hash: mix(code, earlier) });
    };
    add("file", [...statementText.keys()]);
    for (const { isFunction, statements } of unitsOf(file)) {
      if (isFunction) add("function", statements);
      else for (let at = 0; at + STRETCH <= statements.length; at++) add("stretch", statements.slice(at, at + STRETCH));
    }
  }
  return pieces;
}

/** For each submission's files, the pieces that most of the class has, and the extra files that several have. */
export function sharedUnits(submissions: readonly (readonly DigestedFile[])[]): SharedPiece[][] {
  const counts = new Map<number, number>();
  // Only the hashes are kept, since a class's pieces would fill the memory.
  const hashes = submissions.map((files) => piecesOf(files).map(({ hash }) => hash));
  for (const own of hashes) for (const hash of own) counts.set(hash, (counts.get(hash) ?? 0) + 1);
  const most = Math.max(FEWEST_HOLDERS, (submissions.filter((files) => files.length > 0).length + 1) / 2);
  return submissions.map((files, at): SharedPiece[] => {
    const fewest = files.length > 1 ? Math.min(most, EXTRA_FILE.holders) : most;
    if (!hashes[at].some((hash) => (counts.get(hash) ?? 0) >= fewest)) return [];
    return piecesOf(files).flatMap((piece): SharedPiece[] => {
      const holders = counts.get(piece.hash) ?? 0;
      const isExtra = piece.kind === "file" && ownTokens(piece.file, piece.statements) >= EXTRA_FILE.tokens;
      return holders >= (isExtra ? fewest : most) ? [{ ...piece, holders, isOfMost: holders >= most }] : [];
    });
  });
}

/** `program`, with what most of the class has marked as starter code. */
export function withSharedGiven(program: Program, shared: readonly SharedPiece[]): Program {
  const common = shared.filter(({ isOfMost }) => isOfMost);
  if (common.length === 0) return program;
  const files = program.files.map((file): DigestedFile => {
    const given = file.given?.slice() ?? new Uint8Array(file.digest.statementText.length);
    for (const piece of common) if (piece.file === file) for (const statement of piece.statements) given[statement] = 1;
    return { ...file, given };
  });
  const note = `Counted as starter code, since most of the class has it: ${listed([...namesOf(common)])}.`;
  return { ...program, files, notes: [...program.notes, note] };
}

/** What to tell a teacher who may have forgotten `--starter`, or a part of it. */
export function sharedNotices(byStudent: readonly (readonly SharedPiece[])[], hasStarter: boolean): string[] {
  const remedy = hasStarter ? "add it to the starter code" : "pass it with --starter PATH";
  const common = byStudent.map((shared) => shared.filter(({ isOfMost }) => isOfMost));
  const ofMost = commonest(common.map(namesOf));
  const holders = common.flat().reduce((count, piece) => Math.max(count, piece.holders), 0);
  const extras = commonest(byStudent.map((shared) => namesOf(shared.filter(({ isOfMost }) => !isOfMost))))
    .filter(([name, count]) => count >= EXTRA_FILE.holders && !ofMost.some(([other]) => other.endsWith(name)))
    .map(([name, count]) => `${name} (${count})`);
  // A name that few students give to the code would not help to find it.
  const names = ofMost.filter(([, count]) => 4 * count >= ofMost[0][1]).map(([name]) => name);
  return [
    names.length > 0 &&
      `Most of the class (up to ${holders} students) has the same code, word for word: ${listed(names)}. It counts in each score. If you handed it out, ${remedy}, or use --shared starter.`,
    extras.length > 0 &&
      `Several students have the same file: ${listed(extras)}. It counts in their scores. If it came from the course, ${remedy}.`,
  ].filter((notice) => notice !== false);
}

/** Each name with the number of students who have it, the most first. */
function commonest(names: readonly ReadonlySet<string>[]): [string, number][] {
  const all = names.flatMap((own) => [...own]);
  return [...groupBy(all, String)]
    .map(([name, same]): [string, number] => [name, same.length])
    .sort((a, b) => b[1] - a[1]);
}

/** A file's name where it is shared as a whole, and otherwise those of its parts. */
function namesOf(pieces: readonly Piece[]): Set<string> {
  const names = [...groupBy(pieces, ({ file }) => file)].flatMap(([file, own]): string[] => {
    const name = file.source.path.slice(file.source.path.lastIndexOf("/") + 1);
    const shared = ownTokens(file, new Set(own.flatMap(({ statements }) => statements)));
    const isWhole = shared >= WHOLE_SHARE * ownTokens(file);
    return isWhole ? [name] : own.map((piece) => `${partName(piece)} ${name}`);
  });
  return new Set(names);
}

function partName({ file: { source, digest }, kind, statements }: Piece): string {
  const at = kind === "function" ? digest.tokenKind.indexOf(TokenKind.Defined, digest.firstToken[statements[0]]) : -1;
  return at < 0 ? "part of" : `${source.text.slice(digest.tokenStart[at], digest.tokenEnd[at])}() in`;
}
