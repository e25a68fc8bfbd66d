import { html, type Markup } from "../../html/markup.js";
import { hideable } from "../../html/widgets.js";
import type { Person } from "../wording.js";

export function nameView({ id, name, alias }: Person): Markup {
  return hideable(html`<bdi>${name}</bdi>${id !== name && html` <small>${id}</small>`}`, alias);
}
