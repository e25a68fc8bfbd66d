// Runs before anything is painted, so that hidden names never flash.
import { showChoices } from "./choices.js";

showChoices();
document.documentElement.classList.add("has-script");
