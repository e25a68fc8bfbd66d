// Where the reader is, kept with each entry of the history. The browser cannot restore it, since views are drawn late.
export interface Place {
  readonly scroll: number;
  readonly open: readonly string[];
  /** The ids of the files that were drawn. */
  readonly files: readonly string[];
}

/** Browsers limit how often the history may be written. */
const PAUSE_MS = 200;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Each fold, by the id around it and its number there. */
function folds(): Map<string, HTMLDetailsElement> {
  const counts = new Map<string | undefined, number>();
  return new Map(
    Array.from(document.querySelectorAll("details"), (fold) => {
      const id = fold.closest("[id]")?.id;
      counts.set(id, (counts.get(id) ?? 0) + 1);
      return [`${id} ${counts.get(id)}`, fold];
    }),
  );
}

export function savePlace(): void {
  stopSaving();
  const open = [...folds()].flatMap(([key, fold]) => (fold.open ? key : []));
  const files = Array.from(document.querySelectorAll("#files > .file"), ({ id }) => id);
  history.replaceState({ ...history.state, place: { scroll: scrollY, open, files } satisfies Place }, "");
}

export function savePlaceSoon(): void {
  stopSaving();
  timer = setTimeout(savePlace, PAUSE_MS);
}

export const stopSaving = (): void => clearTimeout(timer);

export const savedPlace = (): Place | undefined => history.state?.place;

export function restorePlace({ scroll, open }: Place): void {
  const opened = new Set(open);
  for (const [key, fold] of folds()) fold.open = opened.has(key);
  scrollTo(0, scroll);
}
