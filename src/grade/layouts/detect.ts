import { UsageError } from "../../data/errors.js";
import type { Entry, Folder } from "../../input/entries.js";
import { isArchive } from "../../input/language.js";
import { LIMITS } from "../../input/limits.js";
import { openExport, visibleIn } from "../download.js";
import type { LayoutName } from "../types.js";
import { autolab } from "./autolab.js";
import { blackboard } from "./blackboard.js";
import { brightspace } from "./brightspace.js";
import { canvas } from "./canvas.js";
import { gradescope } from "./gradescope.js";
import type { Claim, Layout } from "./layout.js";
import { moodle } from "./moodle.js";
import { claimByPattern } from "./pattern.js";
import { claimPlainly, isWork, stemOf } from "./plain.js";
import { wrapsClass } from "./wrapping.js";

/** Canvas is last: its names are the least distinct, and the first of two layouts that tie is taken. */
const LAYOUTS: readonly Layout[] = [moodle, blackboard, brightspace, gradescope, autolab, canvas];
export const LAYOUT_NAMES: readonly LayoutName[] = [...LAYOUTS.map(({ name }) => name), "plain"];

/** How the teacher overrides detection. */
export interface Override {
  readonly layout?: LayoutName;
  readonly pattern?: RegExp;
}

export interface Division {
  readonly layout: LayoutName;
  readonly claims: readonly Claim[];
  readonly unassigned: string[];
  readonly notes: readonly string[];
  readonly assignment?: string;
}

/** One folder on the way down to the students. */
interface Level {
  readonly entries: readonly Entry[];
  /** From the download's top: "", or ending in "/". */
  readonly path: string;
  /** What lay beside the wrapping folders. */
  readonly passed: readonly string[];
}

/** Works out whose each part of the download is. `zipped` tells that it is a zip. */
export async function divide(download: Folder, zipped: boolean, override: Override): Promise<Division> {
  const layouts = LAYOUTS.filter(({ name }) => !override.layout || name === override.layout);
  const levels = levelsOf(download, zipped, layouts);
  if (override.pattern) return byPattern(levels, override.pattern);
  const level = levels[0];
  const layout = override.layout ? layouts.at(0) : likeliest(layouts, level.entries);
  const named = layout?.recognise(level.entries) ?? [];
  if (layout && named.length === 0)
    throw new UsageError(`--layout ${layout.name}: no file or folder is named that way`);

  const beside = without(level.entries, named);
  const { claims = [], own = [], notes = [], assignment } = (await layout?.claim(named, beside)) ?? {};
  // In a course system's download, these are what the teacher has added, such as work that came by mail.
  const others = without(beside, own).filter((entry) => !layout || isWork(entry));
  const added = claimPlainly(
    others,
    claims.map(({ id }) => id),
  );
  const strays = without(beside, [...own, ...added.map(({ entry }) => entry)]);
  const [lone, ...more] = added;
  const doubts =
    !layout && more.length === 0 && lone?.entry?.kind === "folder"
      ? [`took ${level.path}${lone.name} for one student's folder; if it holds the class, name it instead`]
      : [];
  return {
    layout: layout?.name ?? "plain",
    claims: [...claims, ...added],
    unassigned: [...level.passed, ...strays.map(({ name }) => level.path + name)],
    notes: [...notes, ...doubts],
    assignment,
  };
}

/** For one student's file, folder or zip, who gets the name that the class's download would give. */
export async function divideOne(entry: Entry, override: Override): Promise<Division> {
  const layouts = LAYOUTS.filter(({ name }) => !override.layout || name === override.layout);
  const layout = override.pattern ? undefined : likeliest(layouts, [entry]);
  const found = override.pattern ? claimByPattern([entry], override.pattern) : await layout?.claim([entry], []);
  const [claim, ...others] = found?.claims ?? [];
  const whole = { unassigned: [], notes: [] };
  if (claim?.entry === entry && others.length === 0)
    return { ...whole, layout: layout?.name ?? "pattern", claims: [claim] };
  return { ...whole, layout: "plain", claims: [{ id: stemOf(entry), name: stemOf(entry), entry }] };
}

function without(entries: readonly Entry[], unwanted: readonly (Entry | undefined)[]): Entry[] {
  const dropped = new Set(unwanted);
  return entries.filter((entry) => !dropped.has(entry));
}

/** The layout that names the most entries, if they are at least as many as the work that it does not name. */
function likeliest(layouts: readonly Layout[], entries: readonly Entry[]): Layout | undefined {
  const [best] = layouts
    .map((layout) => ({ layout, named: layout.recognise(entries) }))
    .sort((a, b) => b.named.length - a.named.length);
  const others = without(entries, best?.named ?? []).filter(isWork).length;
  return best?.named.length >= Math.max(1, others) ? best.layout : undefined;
}

/** The download's top and each wrapping folder in it, the innermost first. */
function levelsOf(download: Folder, zipped: boolean, layouts: readonly Layout[]): Level[] {
  const levels: Level[] = [{ entries: visibleIn(download), path: "", passed: [] }];
  for (let parent = download; levels.length <= LIMITS.zipDepth; ) {
    const { entries, path, passed } = levels[0];
    const [lone, ...others] = entries.filter(isWork);
    const folder = lone && others.length === 0 && !likeliest(layouts, entries) ? asFolder(lone) : undefined;
    if (!folder) break;
    const inside = visibleIn(folder);
    if (!likeliest(layouts, inside) && !wrapsClass(folder, parent.name, zipped && parent === download)) break;
    const beside = without(entries, [lone]).map(({ name }) => path + name);
    levels.unshift({ entries: inside, path: `${path}${lone.name}/`, passed: [...passed, ...beside] });
    parent = folder;
  }
  return levels;
}

function asFolder(entry: Entry): Folder | undefined {
  if (entry.kind === "folder") return entry;
  try {
    return entry.kind === "file" && isArchive(entry.name) ? openExport(entry) : undefined;
  } catch {
    // It becomes a student's row, which gives the cause.
    return undefined;
  }
}

/** The pattern may have been written with the wrapping folders or without them. */
function byPattern(levels: readonly Level[], pattern: RegExp): Division {
  for (const { entries, path, passed } of levels) {
    const { claims, unassigned } = claimByPattern(entries, pattern);
    if (claims.length === 0) continue;
    return { layout: "pattern", claims, unassigned: [...passed, ...unassigned.map((one) => path + one)], notes: [] };
  }
  const example = levels[0].entries[0]?.name;
  throw new UsageError(`--pattern matches no file or folder${example ? `, such as "${example}"` : ""}`);
}
