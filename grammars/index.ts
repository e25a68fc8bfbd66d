import { c } from "./c.js";
import { cpp } from "./cpp.js";
import { java } from "./java.js";
import { python } from "./python.js";

export const GRAMMARS = { python, c, cpp, java } as const;
