import type { FileReport } from "./report.js";

/** A whole number with its thousands marked, whatever the locale. */
export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : plural}`;
}

export function lineText({ cell, line }: NonNullable<FileReport["unparsedAt"]>): string {
  return `${cell === undefined ? "" : `cell ${cell}, `}line ${line}`;
}
