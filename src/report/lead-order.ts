// The order of the terminal report: the project's own code before its tests, and what saves most first.
import type { Block, FileReport, Report } from "../data/report.js";
import type { Role } from "../data/source.js";
import { worstFirst } from "./ranking.js";

const ROLES: readonly Role[] = ["source", "test", "vendored", "generated"];

/** The files of one role, and the blocks that belong to them. */
export interface Section {
  readonly role: Role;
  /** Worst first. */
  readonly files: FileReport[];
  /** Largest saving first. */
  readonly blocks: PlacedBlock[];
}

export interface PlacedBlock {
  readonly block: Block;
  /** The worst of the section's files that has a copy. */
  readonly file: FileReport;
  /** The part of the block's saving that lies in this section. */
  readonly saving: number;
}

/** A block is the source's if it has two copies there: code that a test repeats once is the test's to mend. */
export function sectionsOf(report: Report): Section[] {
  const sections = ROLES.map((role): Section => ({ role, files: [], blocks: [] }));
  const places = new Map<string, Place>();
  for (const { file } of worstFirst({ ...report, blocks: [] })) {
    const section = ROLES.indexOf(file.role ?? "source");
    places.set(file.path, { section, rank: sections[section].files.push(file) - 1 });
  }
  for (const block of report.blocks) {
    const copies = block.occurrences.map(({ path }) => places.get(path) as Place);
    copies.sort((one, other) => one.section - other.section || one.rank - other.rank);
    const { files, blocks } = sections[copies[1].section];
    const own = copies.filter(({ section }) => section === copies[1].section);
    const spare = own.length - Number(own[0] === copies[0]);
    blocks.push({ block, file: files[own[0].rank], saving: (block.linesToSave * spare) / (copies.length - 1) });
  }
  for (const { blocks } of sections) blocks.sort((one, other) => other.saving - one.saving);
  return sections.filter(({ files }) => files.length > 0);
}

interface Place {
  readonly section: number;
  readonly rank: number;
}

/** The files of `blocks` in the order of their first block, each with its blocks, and then the rest of `files`. */
export function underFiles(blocks: readonly PlacedBlock[], files: readonly FileReport[]): [FileReport, Block[]][] {
  const grouped = new Map([...blocks.map(({ file }) => file), ...files].map((file) => [file, [] as Block[]]));
  for (const { block, file } of blocks) grouped.get(file)?.push(block);
  return [...grouped];
}
