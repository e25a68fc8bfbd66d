import { createRequire } from "node:module";

interface Packages {
  fflate: typeof import("fflate");
  "iconv-lite": typeof import("iconv-lite");
  ignore: typeof import("ignore");
  "smol-toml": typeof import("smol-toml");
}

const requirePackage = createRequire(import.meta.url);

/** Loads a package at its first use, for synchronous code. Most runs need none of these, and start sooner without. */
export function load<Name extends keyof Packages>(name: Name): Packages[Name] {
  return requirePackage(name);
}
