import { reasonToLeave } from "./choice.js";
import { clutterByContent, clutterByNeighbours } from "./clutter.js";
import type { Entry, FileEntry, Folder, Placed, Refused } from "./entries.js";
import { causeOf } from "./files.js";
import type { Intake } from "./intake.js";
import type { Matcher } from "./patterns.js";
import type { PathFilter } from "./selection.js";

export interface Place extends Placed {
  /** What a report puts before the path: "", or the root's own path and "/". */
  readonly root: string;
  readonly filter: PathFilter;
  /** Those of the folder that it lies in. */
  readonly gitRules?: Matcher;
}

export type Holds = (name: string) => boolean;

/**
 * The way through a folder, on disk or in a zip: in order of name, around clutter and what is excluded, and on past any
 * fault. A scan and a submission differ in what they do with what is met.
 */
export abstract class Walk<Here extends Place = Place> {
  constructor(protected readonly intake: Intake) {}

  protected abstract leave(place: Here, reason: string): void;
  protected abstract take(place: Here, file: FileEntry | Refused): void;

  /** `clutter` is what the folder around it shows it to be. The root passes every filter. */
  protected visit(place: Here, clutter?: string): void {
    const { entry, path } = place;
    try {
      const reason = path === "" ? undefined : this.reasonToLeave(place, clutter);
      if (reason) this.leave(place, reason);
      else if (entry.kind === "folder") this.enter(place, entry);
      else this.take(place, entry);
    } catch (error) {
      this.fail(place, error);
    }
  }

  protected reasonToLeave(place: Here, clutter?: string): string | undefined {
    return clutter ?? reasonToLeave(spelled(place), place.filter, place.gitRules);
  }

  protected enter(place: Here, folder: Folder): void {
    const entries = folder.list();
    const names = new Set(entries.map(({ name }) => name));
    const holds: Holds = (name) => names.has(name);
    const clutter = place.path !== "" && this.clutterByContent(holds, entries);
    if (clutter) return void this.leave(place, clutter);
    const within = this.within(place, holds);
    for (const entry of entries) {
      const path = place.path === "" ? entry.name : `${place.path}/${entry.name}`;
      this.visit({ ...within, entry, path }, this.clutterByNeighbours(entry, holds));
    }
  }

  /** What the entries of a folder that is entered take from it. */
  protected within(folder: Here, _holds: Holds): Here {
    return folder;
  }

  protected clutterByContent(holds: Holds, _entries: readonly Entry[]): string | undefined {
    return clutterByContent(holds);
  }

  protected clutterByNeighbours({ kind, name }: Entry, holds: Holds): string | undefined {
    return kind === "folder" ? clutterByNeighbours(name, holds) : undefined;
  }

  protected fail({ root, path, entry }: Here, error: unknown): void {
    this.intake.skip(path === "" ? root.slice(0, -1) || entry.name : root + path, causeOf(error));
  }
}

/** As filters take it. */
export const spelled = ({ entry, path }: Placed): string => (entry.kind === "folder" ? `${path}/` : path);
