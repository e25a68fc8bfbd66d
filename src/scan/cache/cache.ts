import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { endianness } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { DigestInput } from "../../data/digest.js";
import { TOOL } from "../../data/tool.js";
import { cacheFolder } from "./location.js";
import { KEY_LENGTH, Store } from "./store.js";

/** A store whose keys belong to one build of drymeter. */
export class Cache extends Store {
  constructor(
    folder: string,
    private readonly build: string,
  ) {
    super(folder);
  }

  key(kind: string, content: string): string {
    // UTF-8 would turn every lone surrogate into the same character.
    const encoding = /\p{Surrogate}/u.test(content) ? "utf16le" : "utf8";
    const hash = createHash("sha256").update(`${this.build} ${encoding} ${kind}\0`).update(content, encoding);
    return hash.digest("hex").slice(0, KEY_LENGTH);
  }

  digestKey({ text, language, suppressions }: DigestInput): string {
    return this.key(`digest ${language} ${suppressions}`, text);
  }
}

let build: string | undefined;

/** The user's cache; undefined where there is no home folder, or no build to tell results apart by. */
export function openCache(): Cache | undefined {
  try {
    build ??= identifyBuild(fileURLToPath(new URL(".", import.meta.url)));
    return new Cache(join(cacheFolder(), "entries"), build);
  } catch {
    return undefined;
  }
}

/** Changes with the code and the grammars in `dist`. The version would not: two commits can share one. */
function identifyBuild(dist: string): string {
  const hash = createHash("sha256").update(`${TOOL.version} ${endianness()}`);
  for (const name of readdirSync(dist).sort()) {
    // The bundler names every file but the entry points after its content.
    if (/-[A-Z0-9]{8}\.js$/.test(name)) hash.update(name);
    else if (name.endsWith(".js")) hash.update(readFileSync(join(dist, name)));
  }
  for (const name of readdirSync(join(dist, "grammars")).sort()) {
    hash.update(`${name} ${statSync(join(dist, "grammars", name)).size}`);
  }
  return hash.digest("hex");
}
