import { hashText } from "../../data/hash.js";
import type { Unit } from "./units.js";

/**
 * The units that a program can reach from where it starts. It goes by names alone, so it errs towards "used": to name
 * `area` anywhere in used code is to use every `area` of a used class or file.
 */
export function usedAmong(units: readonly Unit[]): Set<Unit> {
  const named = new Set<number>();
  const used = new Set<Unit>();
  const waiting = new Map<number | Unit, Unit[]>();
  const queue = [...units];
  const waitFor = (key: number | Unit, unit: Unit): void => {
    if (!waiting.get(key)?.push(unit)) waiting.set(key, [unit]);
  };
  const wake = (key: number | Unit): void => {
    for (const unit of waiting.get(key) ?? []) queue.push(unit);
    waiting.delete(key);
  };
  for (let unit = queue.pop(); unit; unit = queue.pop()) {
    if (unit.owner && !used.has(unit.owner)) waitFor(unit.owner, unit);
    else if (!unit.isImplied && !named.has(hashText(unit.name))) waitFor(hashText(unit.name), unit);
    else {
      used.add(unit);
      wake(unit);
      for (const name of unit.mentions) {
        named.add(name);
        wake(name);
      }
    }
  }
  return used;
}
