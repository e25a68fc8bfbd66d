import type { Region } from "../../corpus/place.js";
import type { Match } from "../types.js";

/** Remembers, for each statement, a copy that holds it. Copies of one group have been compared with each other. */
export class GroupedPlaces {
  private readonly copyOf: Int32Array;
  private readonly copies: (Region & { group: number })[] = [];

  constructor(size: number) {
    this.copyOf = new Int32Array(size).fill(-1);
  }

  add(regions: readonly Region[]): void {
    const group = this.copies.length;
    for (const { start, end } of regions) {
      this.copyOf.fill(this.copies.length, start, end);
      this.copies.push({ start, end, group });
    }
  }

  /** Whether the match lies within two copies of one group, and makes up `share` of them. */
  holds({ a, b }: Match, share: number): boolean {
    const one = this.holding(a, share);
    const other = this.holding(b, share);
    return one >= 0 && other >= 0 && one !== other && this.copies[one].group === this.copies[other].group;
  }

  /** Whether the match begins and ends in copies of one group, as several rounds of a run do. */
  spans({ a, b }: Match): boolean {
    const edges = [a.start, a.end - 1, b.start, b.end - 1].map((statement) => this.copyOf[statement]);
    const [first, , , last] = edges;
    if (first === last || edges.some((copy) => copy < 0)) return false;
    return edges.every((copy) => this.copies[copy].group === this.copies[first].group);
  }

  /** Whether at least half of the match's statements are in copies, of whatever groups. */
  holdsMostOf({ a, b }: Match): boolean {
    let balance = 0;
    for (const { start, end } of [a, b]) for (let at = start; at < end; at++) balance += this.copyOf[at] < 0 ? -1 : 1;
    return balance >= 0;
  }

  private holding({ start, end }: Region, share: number): number {
    const copy = this.copyOf[start];
    if (copy < 0 || this.copyOf[end - 1] !== copy) return -1;
    return end - start >= share * (this.copies[copy].end - this.copies[copy].start) ? copy : -1;
  }
}
