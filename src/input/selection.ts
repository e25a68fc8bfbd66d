import type { Options } from "../data/options.js";
import type { LanguageName } from "../data/source.js";
import { Matcher, type Patterns, typedPatterns } from "./patterns.js";

/** Which files of a folder or zip to take, and as what. */
export interface Selection {
  readonly language: LanguageName | undefined;
  readonly include: readonly Patterns[];
  readonly exclude: readonly Patterns[];
  /** Whether to leave out what git ignores. */
  readonly ignore: boolean;
  /** The patterns to keep watch on. Each filter strikes out those that match a path which it is asked about. */
  readonly unmatched?: Set<WatchedPattern>;
}

export interface WatchedPattern {
  /** As a message names it. */
  readonly name: string;
  readonly patterns: Patterns;
}

/** The patterns of `options`, each by itself, and named after `prefix`. One that takes a match back must match too. */
export function watchedPatterns({ options, folder }: PlacedOptions, prefix: string): WatchedPattern[] {
  return (["include", "exclude"] as const).flatMap((key) =>
    (options[key] ?? []).map((typed) => ({
      name: `${prefix}${key} "${typed}"`,
      patterns: typedPatterns(folder, [typed.replace(/^!/, "")]),
    })),
  );
}

/** Options, and the absolute folder that their patterns are relative to. */
interface PlacedOptions {
  readonly options: Options;
  readonly folder: string;
}

/** Later options win; their patterns add to the earlier ones. */
export function selectionFrom(...layers: readonly PlacedOptions[]): Selection {
  const { language, ignore = true }: Options = Object.assign({}, ...layers.map(({ options }) => options));
  const patterns = (key: "include" | "exclude"): Patterns[] =>
    layers.map(({ options, folder }) => typedPatterns(folder, options[key]));
  return { language, ignore, include: patterns("include"), exclude: patterns("exclude") };
}

/** Takes paths that are relative to one folder, with `/`. A folder's path ends in "/". */
export interface PathFilter {
  excludes(path: string): boolean;
  /** Whether to take the file even if it is in no known language. */
  includes(path: string): boolean;
  /** For the paths within the zip at `path`. That the zip itself matches, as `*.zip` does, says nothing of them. */
  inArchive(path: string): PathFilter;
}

/** For the paths under `root`: the absolute path of a folder. Never touches the disk. */
export function pathFilter(selection: Pick<Selection, "include" | "exclude" | "unmatched">, root: string): PathFilter {
  const { unmatched = new Set() } = selection;
  const filterOf = (exclude: Matcher, include: Matcher, probes: readonly [WatchedPattern, Matcher][]): PathFilter => ({
    excludes(path) {
      for (const [pattern, probe] of probes)
        if (unmatched.has(pattern) && probe.matches(path)) unmatched.delete(pattern);
      return exclude.matches(path);
    },
    includes: (path) => include.matches(path),
    inArchive: (path) =>
      filterOf(
        exclude.enter(path),
        include.enter(path),
        probes.map(([pattern, probe]) => [pattern, probe.enter(path)]),
      ),
  });
  return filterOf(
    Matcher.at(root, selection.exclude).sparingFolder(),
    Matcher.at(root, selection.include),
    [...unmatched].map((pattern) => [pattern, Matcher.at(root, [pattern.patterns])]),
  );
}
