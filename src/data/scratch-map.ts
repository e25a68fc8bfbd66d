const INITIAL_SLOTS = 256;
/** Stands for no value. A hash is this only by chance, as any two may be equal by chance. */
export const ABSENT = -1;

/** A map between hashes that is emptied in constant time, for many short uses. */
export class ScratchMap {
  /** Triples: the generation that wrote the slot, its key, its value. */
  private slots = new Int32Array(INITIAL_SLOTS * 3);
  private mask = INITIAL_SLOTS - 1;
  private generation = 1;
  private size = 0;

  clear(): void {
    this.generation++;
    this.size = 0;
  }

  /** Whether `key` was new; if so, it now has `value`. */
  add(key: number, value = 0): boolean {
    const at = this.find(key);
    if (this.slots[at] === this.generation) return false;
    this.slots[at] = this.generation;
    this.slots[at + 1] = key;
    this.slots[at + 2] = value;
    if (++this.size * 2 > this.mask) this.grow();
    return true;
  }

  has(key: number): boolean {
    return this.slots[this.find(key)] === this.generation;
  }

  get(key: number): number {
    const at = this.find(key);
    return this.slots[at] === this.generation ? this.slots[at + 2] : ABSENT;
  }

  private find(key: number): number {
    const { slots, mask, generation } = this;
    let slot = key & mask;
    while (slots[slot * 3] === generation && slots[slot * 3 + 1] !== key) slot = (slot + 1) & mask;
    return slot * 3;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.mask = this.mask * 2 + 1;
    this.size = 0;
    for (let at = 0; at < old.length; at += 3) if (old[at] === this.generation) this.add(old[at + 1], old[at + 2]);
  }
}
