import { remembered } from "../../data/collections.js";
import { type Listing, linesOf, listingOf } from "../listing.js";
import { placeText } from "../wording.js";
import { highlight } from "./highlight.js";
import type { Work, WorkCopy } from "./work.js";

/** A copy, with the indices that name it. */
export interface NumberedCopy extends WorkCopy {
  readonly block: number;
  readonly index: number;
}

/** The id of the work on a page that has only one. */
export const PROJECT_ID = "report";

/** Tells further scripts to draw the view that the address names, before the page is scrolled. */
export const DRAW_EVENT = "drymeter-draw";

/** styles/base.css has this many colours for blocks. */
const HUES = 6;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** One work as the views see it: its code ready to quote, and the id of each part that a link can lead to. */
export class Scene {
  readonly listing: (file: number) => Listing = remembered((file: number): Listing => {
    const { text = "", ...rest } = this.work.files[file];
    return listingOf({ ...rest, text });
  });

  readonly kinds: (file: number) => Uint8Array = remembered(
    (file: number): Uint8Array => highlight(this.listing(file).text, this.work.files[file].language),
  );

  /** `id` begins the id of every part: `s7-f0-l12` is line 12 of the worst file of the work `s7`. */
  constructor(
    readonly work: Work,
    readonly id: string,
  ) {}

  fileId(file: number): string {
    return `${this.id}-f${file}`;
  }

  blockId(block: number): string {
    return `${this.fileId(this.work.blocks[block].home)}-b${block + 1}`;
  }

  lineId(file: number, line: number): string {
    return `${this.fileId(file)}-l${line}`;
  }

  copyId(copy: WorkCopy): string {
    return this.lineId(copy.file, linesOf(this.listing(copy.file), copy).first);
  }

  place(copy: WorkCopy): string {
    return placeText({ ...copy, path: this.work.files[copy.file].path });
  }

  copies(block: number): NumberedCopy[] {
    return this.work.blocks[block].copies.map(
      (copy: WorkCopy, index: number): NumberedCopy => ({ ...copy, block, index }),
    );
  }

  copiesIn(file: number, block: number): NumberedCopy[] {
    return this.copies(block).filter((copy: NumberedCopy): boolean => copy.file === file);
  }
}

/** The work and the file within it that an id from a `Scene` belongs to. */
export function parseId(id: string): { work: string; file?: number } {
  const [work, file] = id.split("-");
  return { work, file: /^f\d+$/.test(file) ? Number(file.slice(1)) : undefined };
}

/** The id of the element that carries a work's data. */
export function dataId(work: string): string {
  return `data-${work}`;
}

export function hueClass(block: number): string {
  return `hue${block % HUES}`;
}

/** "2b" is the second copy of block 2, so that colour is never the only cue. */
export function copyLabel({ block, index }: NumberedCopy): string {
  return `${block + 1}${LETTERS[index] ?? `.${index + 1}`}`;
}
