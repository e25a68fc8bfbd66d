import type { Digest, DigestedFile } from "../data/digest.js";
import { StatementKind } from "../data/kinds.js";

export const UNTRACED = -1;

/** The statements of one file, numbered from `base` among those of all the changed files on its side. */
export interface Version {
  readonly path: string;
  readonly digest: Digest;
  readonly base: number;
  /** For each statement, the number of its counterpart on the other side, or `UNTRACED`. */
  readonly link: Int32Array;
}

/** One statement. */
export interface Place {
  readonly version: Version;
  readonly at: number;
}

export function versionsOf(files: readonly DigestedFile[]): Map<string, Version> {
  const versions = new Map<string, Version>();
  let base = 0;
  for (const { source, digest } of files) {
    const link = new Int32Array(digest.statementText.length).fill(UNTRACED);
    versions.set(source.path, { path: source.path, digest, base, link });
    base += link.length;
  }
  return versions;
}

/** The statement that a link names. */
export function linked(versions: readonly Version[], link: number): Place {
  const version = versions.findLast(({ base }) => base <= link) as Version;
  return { version, at: link - version.base };
}

/** Links the statements at offsets `from` up to `to` of the two places. */
export function link(old: Place, now: Place, from = 0, to = 1): void {
  for (let offset = from; offset < to; offset++) {
    old.version.link[old.at + offset] = now.version.base + now.at + offset;
    now.version.link[now.at + offset] = old.version.base + old.at + offset;
  }
}

export const isUntraced = ({ version, at }: Place): boolean => version.link[at] === UNTRACED;

/** The header of the innermost function that a statement opens or lies in. */
export function functionAround({ depth, statementKind }: Digest, statement: number): number | undefined {
  for (let at = statement, level = depth[statement] + 1; at >= 0 && level > 0; at--) {
    if (depth[at] >= level) continue;
    if (statementKind[at] === StatementKind.Function) return at;
    level = depth[at];
  }
  return undefined;
}
