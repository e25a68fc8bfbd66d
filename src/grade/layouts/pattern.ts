import type { Entry } from "../../input/entries.js";
import { visibleIn } from "../download.js";
import type { Claim } from "./layout.js";

/**
 * Gives each file or folder that `pattern` matches, by path or by name, to the student that its groups name.
 * A folder that it does not match is searched in turn.
 */
export function claimByPattern(entries: readonly Entry[], pattern: RegExp): { claims: Claim[]; unassigned: string[] } {
  const claims: Claim[] = [];
  const unassigned: string[] = [];
  const visit = (entry: Entry, path: string): void => {
    const match =
      pattern.exec(path) ?? (entry.kind === "folder" ? pattern.exec(`${path}/`) : null) ?? pattern.exec(entry.name);
    const { name, attempt, id = name ?? match?.[1] ?? match?.[0] } = match?.groups ?? {};
    if (id) {
      claims.push({ id, name: name || id, entry, attempt: attempt ? { label: attempt, order: attempt } : undefined });
      return;
    }
    const children = entry.kind === "folder" ? visibleIn(entry) : [];
    if (children.length === 0) unassigned.push(path);
    for (const child of children) visit(child, `${path}/${child.name}`);
  };
  for (const entry of entries) visit(entry, entry.name);
  return { claims, unassigned };
}
