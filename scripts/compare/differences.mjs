// How two reports differ: of a scan, of one submission, or of the gate.

/** What is said about a block, as against what was found. The last one follows from the advice. */
const ADVICE = ["remedy", "advice", "hint", "differences", "obstacle", "rewrite", "linesToSave"];

const placeOf = ({ path, cell, startLine, endLine }) => `${path}:${cell ? `cell ${cell}:` : ""}${startLine}-${endLine}`;
const byPlaces = ({ blocks = [] }) => new Map(blocks.map((block) => [block.occurrences.map(placeOf).join(" "), block]));
const without = (names, value) => JSON.stringify(value, (name, part) => (names.includes(name) ? undefined : part));
const marksOf = (report) =>
  without(["tool", "patch", ...ADVICE], {
    ...report,
    blocks: report.blocks?.toSorted((one, other) => one.id.localeCompare(other.id)),
  });
const shown = (value) => JSON.stringify(value)?.slice(0, 300);

/** `lines` tell how `after` differs from `before`, with `most` of each sort. */
export function differences(before, after, most) {
  if (without(["tool"], before) === without(["tool"], after)) return { lines: [], marksDiffer: false };
  const [old, now] = [before, after].map(byPlaces);
  const only = (own, other) => [...own.keys()].filter((places) => !other.has(places)).map(shown);
  const changed = (name) =>
    [...now]
      .filter(([places, block]) => old.has(places) && without([], old.get(places)[name]) !== without([], block[name]))
      .map(
        ([places, block]) =>
          `${placeOf(block.occurrences[0])}\n      ${shown(old.get(places)[name])}\n    → ${shown(block[name])}`,
      );
  const scores = new Map(before.files?.map(({ path, score }) => [path, score]));
  const moved = (after.files ?? [])
    .map(({ path, score }) => ({ path, from: scores.get(path) ?? null, to: score }))
    .filter(({ from, to }) => from !== to)
    .sort((one, other) => Math.abs(other.to - other.from) - Math.abs(one.to - one.from));
  const others = Object.keys({ ...before, ...after }).filter(
    (name) => !["tool", "blocks"].includes(name) && without([], before[name]) !== without([], after[name]),
  );
  const rewrites = (blocks) => [...blocks.values()].filter(({ rewrite }) => rewrite).length;
  const section = (title, lines) =>
    lines.length > 0 ? [`${title}: ${lines.length}`, ...lines.slice(0, most).map((line) => `  ${line}`)] : [];
  const lines = [
    `score ${before.score} → ${after.score}, blocks ${old.size} → ${now.size}, rewrites ${rewrites(old)} → ${rewrites(now)}`,
    ...section("blocks gained", only(now, old)),
    ...section("blocks lost", only(old, now)),
    ...section(
      "scores moved",
      moved.map(({ path, from, to }) => `${path}  ${from} → ${to}`),
    ),
    ...ADVICE.flatMap((name) => section(`${name} changed`, changed(name))),
    ...section(
      "other fields changed",
      others.map((name) => `${name}: ${shown(before[name])} → ${shown(after[name])}`),
    ),
  ];
  return { lines, marksDiffer: marksOf(before) !== marksOf(after) };
}
