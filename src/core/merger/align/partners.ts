import { IntList } from "../../../data/int-list.js";

/** For each statement, the statements that it has been aligned with: a linked list in flat arrays. */
export class Partners {
  readonly count: Uint8Array;
  /** An entry's index plus one, so that 0 ends a list. */
  private readonly head: Int32Array;
  private readonly next = new IntList();
  private readonly partner = new IntList();

  constructor(size: number) {
    this.count = new Uint8Array(size);
    this.head = new Int32Array(size);
  }

  link(one: number, other: number): void {
    this.add(one, other);
    this.add(other, one);
  }

  has(one: number, other: number): boolean {
    for (let entry = this.head[one]; entry > 0; entry = this.next.items[entry - 1]) {
      if (this.partner.items[entry - 1] === other) return true;
    }
    return false;
  }

  appendTo(list: number[], statement: number): void {
    for (let entry = this.head[statement]; entry > 0; entry = this.next.items[entry - 1]) {
      list.push(this.partner.items[entry - 1]);
    }
  }

  private add(statement: number, partner: number): void {
    if (this.count[statement] === 0xff) return;
    this.count[statement]++;
    this.partner.push(partner);
    this.next.push(this.head[statement]);
    this.head[statement] = this.next.length;
  }
}
