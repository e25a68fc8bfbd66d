import { anonymous } from "../anonymous.js";
import { lessonView } from "../lesson-view.js";
import { DRAW_EVENT, dataId, parseId, Scene } from "../scene.js";
import type { Work } from "../work.js";
import { filesDrawnAtFirst, fileView } from "../work-view.js";
import { currentMask } from "./names.js";
import { type Place, restorePlace, savedPlace, savePlace, stopSaving } from "./place.js";
import { arrangeTables } from "./tables.js";

const byId = (id: string): HTMLElement | null => document.getElementById(id);
const overview = byId("class");
const student = byId("student");
let current: Scene | undefined;

function sceneOf(id: string): Scene | undefined {
  if (current?.id === id) return current;
  const data = byId(dataId(id))?.textContent;
  if (!data) return undefined;
  const work = JSON.parse(data) as Work;
  const mask = currentMask();
  return new Scene(mask ? anonymous(work, mask) : work, id);
}

/** Draws the open view again, after names were hidden or shown. */
export function redraw(): void {
  savePlace();
  current = undefined;
  navigate(savedPlace());
}

function rowLink(scene: Scene): HTMLElement | null | undefined {
  return overview?.querySelector(`tbody a[href="#${scene.id}"]`);
}

/** Shows what the address points to, drawing it first if need be; or else the `place` where the reader last was. */
export function navigate(place: Place | undefined): void {
  stopSaving();
  const id = location.hash.slice(1);
  const before = current;
  current = sceneOf(parseId(id).work);
  if (overview && student) {
    overview.hidden = current !== undefined;
    student.hidden = current === undefined;
    if (current && current !== before) drawStudent(current);
    // What was drawn with the names must not linger once they are hidden.
    if (!current) byId("work")?.replaceChildren();
  }
  dispatchEvent(new Event(DRAW_EVENT));
  for (const { file } of [...(place?.files ?? []), id].map(parseId)) {
    if (current && file !== undefined && file < current.work.files.length && !byId(current.fileId(file)))
      byId("files")?.insertAdjacentHTML("beforeend", fileView(current, file).source);
  }
  // Back at the row that was left.
  const row = before && !current ? rowLink(before) : undefined;
  if (place) restorePlace(place);
  else if (!row) reveal(byId(id));
  row?.focus({ preventScroll: place !== undefined });
}

export function backToClass(): void {
  if (overview?.hidden) location.hash = overview.id;
}

function drawStudent(scene: Scene): void {
  const link = rowLink(scene);
  const holder = byId("work");
  const { lesson } = scene.work;
  if (!holder || !lesson) return;
  const alias = link?.querySelector(".alias")?.textContent ?? undefined;
  holder.innerHTML = lessonView(scene, lesson, filesDrawnAtFirst(scene.work), alias).source;
  arrangeTables(holder);
  // Neighbours follow the table as it is now sorted and filtered.
  const links = [...(overview?.querySelectorAll("tbody tr:not([hidden]) a") ?? [])];
  const at = link ? links.indexOf(link) : -1;
  for (const [id, neighbour] of Object.entries({ previous: links[at - 1], next: links[at + 1] })) {
    const href = neighbour?.getAttribute("href");
    if (href) byId(id)?.setAttribute("href", href);
    else byId(id)?.removeAttribute("href");
  }
}

function reveal(target: HTMLElement | null): void {
  if (!target) return void scrollTo(0, 0);
  for (let fold = target.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
  if (target.matches("h1, main > div")) scrollTo(0, 0);
  else target.scrollIntoView();
  // Someone leafing through the class keeps their place on "Next".
  if (!document.activeElement?.matches("nav a[href]")) target.focus({ preventScroll: true });
}
