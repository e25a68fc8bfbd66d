// What the reader has chosen. It lasts as long as the tab, so through Back and a reload.
interface Choices {
  anonymous?: boolean;
  theme?: string;
  /** By each table's or field's label. */
  sorts: Record<string, { column: number; direction: number }>;
  searches: Record<string, string>;
}

const KEY = `drymeter ${location.pathname}`;

function stored(): Partial<Choices> {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
  } catch {
    // A course system's frame may have no storage.
    return history.state?.choices ?? {};
  }
}

export const choices: Choices = { sorts: {}, searches: {}, ...stored() };

export function saveChoices(): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(choices));
  } catch {
    history.replaceState({ ...history.state, choices }, "");
  }
}

export function showChoices(): void {
  const root = document.documentElement;
  root.classList.toggle("anonymous", Boolean(choices.anonymous));
  if (choices.theme) root.dataset.theme = choices.theme;
}
