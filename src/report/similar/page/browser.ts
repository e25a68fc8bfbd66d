// The script that `--similar` adds to the class page. The style shows the view that `data-view` names.
import { currentMask } from "../../html/browser/names.js";
import { DRAW_EVENT } from "../../html/scene.js";
import { type Author, carrierId, OVERVIEW_ID, type PairData, pairId } from "./data.js";
import { pairView } from "./pair-view.js";

const root = document.documentElement;
const byId = (id: string): HTMLElement | null => document.getElementById(id);
const carried = <Data>(id: string): Data | null => JSON.parse(byId(carrierId(id))?.textContent ?? "null");

function draw(): void {
  const id = location.hash.slice(1);
  const number = /^pair(\d+)$/.exec(id)?.[1];
  const data = number ? carried<PairData>(id) : null;
  root.dataset.view = data ? "pair" : id === OVERVIEW_ID ? "overview" : "";
  if (data) drawPair(data, Number(number) - 1);
  else byId("pair-evidence")?.replaceChildren();
}

function drawPair(data: PairData, index: number): void {
  const [a, b] = [data.authors.a, data.authors.b].map((id) => carried<Author>(id) as Author);
  const holder = byId("pair-evidence") as HTMLElement;
  holder.innerHTML = pairView(data, { a, b }, currentMask()).source;
  for (const [id, step] of Object.entries({ "pair-previous": -1, "pair-next": 1 })) {
    const neighbour = pairId(index + step);
    if (byId(carrierId(neighbour))) byId(id)?.setAttribute("href", `#${neighbour}`);
    else byId(id)?.removeAttribute("href");
  }
  if (!document.activeElement?.matches("nav a[href], button"))
    holder.querySelector("h1")?.focus({ preventScroll: true });
}

addEventListener(DRAW_EVENT, draw);
byId("pair-print")?.addEventListener("click", () => print());
document.addEventListener("keydown", ({ key }: KeyboardEvent): void => {
  if (key === "Escape" && root.dataset.view) location.hash = root.dataset.view === "pair" ? OVERVIEW_ID : "class";
});
