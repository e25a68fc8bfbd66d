/** A set of a corpus's statements that is emptied in constant time. */
export class StatementSet {
  /** Holds `stamp` for each statement in the set. */
  private readonly stamps: Int32Array;
  private stamp = 1;

  constructor(size: number) {
    this.stamps = new Int32Array(size);
  }

  clear(): void {
    this.stamp++;
  }

  add(statement: number): void {
    this.stamps[statement] = this.stamp;
  }

  has(statement: number): boolean {
    return this.stamps[statement] === this.stamp;
  }
}
