import { type Mask, maskFor, NAMES_ID } from "../anonymous.js";

let mask: Mask | undefined;

/** Undefined while names are shown. */
export function currentMask(): Mask | undefined {
  if (!document.documentElement.classList.contains("anonymous")) return undefined;
  mask ??= maskFor(JSON.parse(document.getElementById(NAMES_ID)?.textContent ?? "[]"));
  return mask;
}
