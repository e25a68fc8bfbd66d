import type { Slip, SlipLine } from "../../data/report.js";
import { questionOf, SLIP_TITLE, slipPlace } from "../slip-wording.js";
import { placeText } from "../wording.js";
import { type Content, html, type Markup } from "./markup.js";

/** More would push the advice far down the page. */
const MOST_OPEN = 3;

const lineView = (label: string, line: SlipLine): Markup =>
  html`<p class="slip-line"><span class="aside">${label}</span> <span class="path">${placeText(slipPlace(line))}</span> <code>${line.code.replaceAll("\t", " ")}</code></p>`;

function slipView(slip: Slip): Markup {
  const question = questionOf(slip)
    .split("`")
    .map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));
  return html`<div><p>${question}</p>${lineView("This copy,", slip)}${lineView("The other,", slip.original)}</div>`;
}

export function slipsView(slips: readonly Slip[] = []): Content {
  if (slips.length === 0) return false;
  const views = slips.map(slipView);
  const rest = views.splice(MOST_OPEN);
  return html`<section class="card slips"><h2>${SLIP_TITLE}${slips.length > 1 && "s"}</h2>
    <p class="aside">A name that a paste may have left unchanged. It does not affect the score, so change it only if it is wrong.</p>
    ${views}${rest.length > 0 && html`<details class="rest"><summary>${rest.length} more</summary>${rest}</details>`}</section>`;
}
