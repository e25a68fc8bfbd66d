import type { Skipped } from "../model/report.js";
import { groupBy, naturally } from "./collections.js";
import type { Placed } from "./contents.js";
import type { Attempt, Claim } from "./layouts/layout.js";
import type { Warning } from "./types.js";

/** One student's part of the download, not yet read. */
export interface Student {
  readonly id: string;
  readonly name: string;
  /** The latest attempt. */
  readonly placed: readonly Placed[];
  /** Files whose place a later upload took. */
  readonly replaced: readonly Skipped[];
  readonly warnings: readonly Warning[];
}

/** One student for each id, in order of id. */
export function rosterOf(claims: readonly Claim[]): Student[] {
  const students = [...groupBy(claims, ({ id }) => id)].map(([id, own]) => studentFrom(id, own));
  return students.sort((a, b) => naturally(a.id, b.id));
}

function studentFrom(id: string, claims: readonly Claim[]): Student {
  const attempts = [...new Map(claims.flatMap(({ attempt }) => (attempt ? [[keyOf(attempt), attempt]] : []))).values()];
  const latest = attempts.sort((a, b) => naturally(keyOf(a), keyOf(b))).at(-1);
  const counted = claims.filter(({ attempt }) => !attempt || (latest && keyOf(attempt) === keyOf(latest)));
  const placed: Placed[] = [];
  const replaced: Skipped[] = [];
  for (const { entry, fileName, replacedBy } of counted) {
    if (!entry) continue;
    const path = entry.kind === "folder" ? "" : (fileName ?? entry.name);
    if (replacedBy) replaced.push({ path, reason: `handed in again as ${replacedBy}` });
    else placed.push({ entry, path });
  }
  const messages = replaced.map(({ path, reason }) => `${path} was ${reason}; only the later file counts.`);
  if (latest && attempts.length > 1) {
    messages.push(
      attempts.every(({ order }) => order)
        ? `Only the latest of ${attempts.length} attempts counts (${latest.label}).`
        : `The dates of the ${attempts.length} attempts could not all be read: check that ${latest.label}, the one that counts, is the latest.`,
    );
  }
  const warnings = messages.map((message): Warning => ({ kind: "attempts", message }));
  return { id, name: counted[counted.length - 1].name, placed, replaced, warnings };
}

function keyOf({ order, label }: Attempt): string {
  return order ?? label;
}
