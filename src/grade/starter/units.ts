import { addTo } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { StatementKind } from "../../data/kinds.js";

/** A stretch of code that moves as one: a function, or all of a file that lies outside its functions. */
export interface Unit {
  readonly file: DigestedFile;
  readonly isFunction: boolean;
  /** The hash of each statement. The arrays below are indexed alike, by a statement's place in the unit. */
  readonly hashes: number[];
  /** Its number in the file. */
  readonly statements: number[];
  readonly tokens: number[];
  /** The place of the header that encloses it, or `NONE`. */
  readonly parents: number[];
  /** The places of each hash, in order. */
  readonly places: Map<number, number[]>;
}

export const NONE = -1;

export function unitsOf(file: DigestedFile): Unit[] {
  const { depth, statementKind, statementText, firstToken } = file.digest;
  const outside = emptyUnit(file, false);
  const units = [outside];
  const open: { depth: number; unit: Unit; place: number }[] = [];
  for (let statement = 0; statement < depth.length; statement++) {
    while (open.length > 0 && open[open.length - 1].depth >= depth[statement]) open.pop();
    const parent = open.at(-1);
    let unit = parent?.unit ?? outside;
    if (unit === outside && statementKind[statement] === StatementKind.Function) {
      unit = emptyUnit(file, true);
      units.push(unit);
    }
    const place = unit.hashes.push(statementText[statement]) - 1;
    unit.statements.push(statement);
    unit.tokens.push(firstToken[statement + 1] - firstToken[statement]);
    unit.parents.push(parent?.unit === unit ? parent.place : NONE);
    addTo(unit.places, statementText[statement], place);
    open.push({ depth: depth[statement], unit, place });
  }
  return units;
}

function emptyUnit(file: DigestedFile, isFunction: boolean): Unit {
  return { file, isFunction, hashes: [], statements: [], tokens: [], parents: [], places: new Map() };
}
