/** Seeded, by Park and Miller's minimal standard generator, so a seed gives the same input on every machine. */
export class Random {
  private static readonly MODULUS = 2 ** 31 - 1;
  private static readonly MULTIPLIER = 48_271;
  private state: number;

  constructor(seed: number) {
    this.state = (seed % (Random.MODULUS - 1)) + 1;
    // Small seeds begin with small values.
    this.below(1);
  }

  below(limit: number): number {
    this.state = (this.state * Random.MULTIPLIER) % Random.MODULUS;
    return Math.floor((this.state / Random.MODULUS) * limit);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }

  /** One in `odds` of the items, and at least one if there are any. */
  some<T>(items: readonly T[], odds: number): T[] {
    return this.shuffled(items).slice(0, Math.ceil(items.length / odds));
  }
}
