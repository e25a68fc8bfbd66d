import { groupBy, naturally } from "../data/collections.js";
import type { Skipped } from "../data/report.js";
import type { Placed } from "../input/entries.js";
import type { Claim } from "./layouts/layout.js";
import type { Member, Warning } from "./types.js";

/** One student's part of the download, not yet read. */
export interface Student {
  readonly id: string;
  readonly name: string;
  /** Who handed it in, where the download lists them: several for a team. */
  readonly members?: readonly Member[];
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
  const attempts = [...new Map(claims.flatMap(({ attempt }) => (attempt ? [[attempt.order, attempt]] : []))).values()];
  const latest = attempts.sort((a, b) => naturally(a.order, b.order)).at(-1);
  const counted = claims.filter(({ attempt }) => !attempt || attempt.order === latest?.order);
  const placed: Placed[] = [];
  const replaced: Skipped[] = [];
  for (const { entry, fileName, replaced: reason } of counted) {
    if (!entry) continue;
    const path = fileName ?? entry.name;
    if (reason) replaced.push({ path, reason });
    else placed.push({ entry, path: entry.kind === "folder" ? "" : path });
  }
  const messages = [
    ...replaced.map(({ path, reason }) => `${path} was ${reason}; only the later file counts.`),
    ...claims.flatMap(({ warning }) => warning ?? []),
  ];
  if (latest && attempts.length > 1)
    messages.push(`Only the latest of ${attempts.length} attempts counts (${latest.label}).`);
  const warnings = [...new Set(messages)].map((message): Warning => ({ kind: "attempts", message }));
  const { name, members } = counted[counted.length - 1];
  return { id, name, members, placed, replaced, warnings };
}
