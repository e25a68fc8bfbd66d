// The page's script: it only adds sorting, switches, and the parts that are drawn on demand.
import { choices, saveChoices, showChoices } from "./choices.js";
import { backToClass, navigate, redraw } from "./navigation.js";
import { savedPlace, savePlace, savePlaceSoon } from "./place.js";
import { arrangeTables, search, sortBy } from "./tables.js";

const ACTIONS: Readonly<Record<string, (button: HTMLElement) => void>> = {
  sort: sortBy,
  theme(): void {
    const isDark = choices.theme ? choices.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    choices.theme = isDark ? "light" : "dark";
    showChoices();
  },
  names(): void {
    choices.anonymous = !choices.anonymous;
    // They may hold a name.
    choices.searches = {};
    showChoices();
    showControls();
    redraw();
  },
};

function showControls(): void {
  document.querySelector("[data-action=names]")?.setAttribute("aria-pressed", String(Boolean(choices.anonymous)));
  arrangeTables(document);
}

document.addEventListener("click", ({ target }: MouseEvent): void => {
  if (!(target instanceof Element)) return;
  const button = target.closest<HTMLElement>("[data-action]");
  const link = target.closest("a")?.getAttribute("href");
  if (button?.dataset.action) {
    ACTIONS[button.dataset.action](button);
    saveChoices();
  }
  // A link to where the address already points fires no `hashchange`.
  else if (link === location.hash) navigate(undefined);
  else if (link) savePlace();
});
document.addEventListener("input", ({ target }: Event): void => {
  if (!(target instanceof HTMLInputElement)) return;
  search(target);
  saveChoices();
});
document.addEventListener("keydown", ({ key }: KeyboardEvent): void => {
  if (key !== "Escape") return;
  savePlace();
  backToClass();
});
document.addEventListener("toggle", savePlaceSoon, true);
addEventListener("scroll", savePlaceSoon);
addEventListener("beforeunload", savePlace);
addEventListener("hashchange", () => navigate(savedPlace()));

history.scrollRestoration = "manual";
const first = savedPlace();
// Once any other script is listening, and after the browser's own jump to the address.
addEventListener("load", (): void => {
  showControls();
  navigate(first);
  // Firefox may make that jump only once this event is over.
  if (first) setTimeout(() => scrollTo(0, first.scroll));
});
