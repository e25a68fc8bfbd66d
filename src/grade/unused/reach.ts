import { addTo } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { hashText } from "../../data/hash.js";
import { isDefinition, TokenKind } from "../../data/kinds.js";
import { type Definition, type Outline, outlineOf } from "../../data/outline.js";
import { stemOf } from "../../input/language.js";
import { languageNamed } from "../../languages/index.js";

/** What a program uses or not as a whole: a function, a class, or the rest of a file. */
type Part = Definition | Outline;

interface Unit {
  readonly part: Part;
  readonly owner?: Part;
  /** The hash of the name that brings it into use; none if it is used whenever its owner is. */
  readonly name?: number;
}

/**
 * The parts that a program can reach from where it starts. It goes by names alone, so it errs towards "used": to name
 * `area` anywhere in used code is to use every `area` of a used class or file.
 */
export function usedAmong(files: readonly DigestedFile[]): Set<Part> {
  const named = new Set<number>();
  const used = new Set<Part>();
  const waiting = new Map<number | Part, Unit[]>();
  const queue = files.flatMap(unitsOf);
  const wake = (key: number | Part): void => {
    for (const unit of waiting.get(key) ?? []) queue.push(unit);
    waiting.delete(key);
  };
  for (let unit = queue.pop(); unit; unit = queue.pop()) {
    if (unit.owner && !used.has(unit.owner)) addTo(waiting, unit.owner, unit);
    else if (unit.name !== undefined && !named.has(unit.name)) addTo(waiting, unit.name, unit);
    else {
      used.add(unit.part);
      wake(unit.part);
      for (const name of unit.part.uses) {
        named.add(name);
        wake(name);
      }
    }
  }
  return used;
}

function unitsOf(file: DigestedFile): Unit[] {
  const outline = outlineOf(file.digest);
  const units = outline.defines.map((part): Unit => {
    // A class's parent may call any of its methods.
    const isImplied = part.isImplied || part.kind === "field" || Boolean(part.owner?.parents.length);
    return { part, owner: part.owner ?? outline, name: isImplied ? undefined : hashText(part.name) };
  });
  return [{ part: outline, name: runsUnnamed(file) ? undefined : hashText(stemOf(file.source.path)) }, ...units];
}

/** A module must be imported, unless it is a program by itself: one that does more than define and assign. */
function runsUnnamed({ source, digest }: DigestedFile): boolean {
  const { depth, statementKind, tokenKind, firstToken } = digest;
  const modules = languageNamed(source.language)?.modules;
  const acts = (level: number, at: number): boolean =>
    level === 0 && !isDefinition(statementKind[at]) && tokenKind[firstToken[at]] !== TokenKind.Target;
  return !modules || stemOf(source.path) === modules.index || depth.some(acts);
}
