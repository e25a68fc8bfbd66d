/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** `make`, run once for each key. */
export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key: Key): Value => {
    const value = known.get(key) ?? make(key);
    known.set(key, value);
    return value;
  };
}

export const allSame = <Item>(items: readonly Item[]): boolean => items.every((item) => item === items[0]);

export function sumOf<Item>(items: Iterable<Item>, amountOf: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += amountOf(item);
  return sum;
}

// A fixed locale, so that the order is the same on every machine.
const COLLATOR = new Intl.Collator("en", { numeric: true });

/** Dictionary order, with 2 before 10. Only equal strings tie. */
export function naturally(a: string, b: string): number {
  return COLLATOR.compare(a, b) || Number(a > b) - Number(a < b);
}

/** `wanted`, or else the first of `wanted (2)`, `wanted (3)` and so on that is free. It is added to `taken`. */
export function takeName(wanted: string, taken: Map<string, number>): string {
  let name = wanted;
  let count = taken.get(wanted) ?? 1;
  while (taken.has(name)) name = `${wanted} (${++count})`;
  taken.set(name, 1).set(wanted, count);
  return name;
}

/** A message names this many things, and counts the rest. */
const MOST_NAMED = 5;

export function listed(items: readonly string[], separator: string = ", "): string {
  const more = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : "";
  return items.slice(0, MOST_NAMED).join(separator) + more;
}

/** The folders that all of `paths` lie in: "", or a path that ends in "/". */
export function sharedFolders(paths: readonly string[]): string {
  let top = paths[0]?.replace(/[^/]*$/, "") ?? "";
  for (const path of paths) while (!path.startsWith(top)) top = top.replace(/[^/]*\/$/, "");
  return top;
}

/** The first of the items whose key most of them have. */
export function commonest<Item>(items: readonly Item[], keyOf: (item: Item) => number): Item {
  const keys = items.map(keyOf);
  const counts = new Map<number, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const countAt = (at: number): number => counts.get(keys[at]) as number;
  return items[keys.reduce((best, _, at) => (countAt(at) > countAt(best) ? at : best), 0)];
}
