import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { TOOL } from "../../data/tool.js";

export function cacheFolder(env: NodeJS.ProcessEnv = process.env, platform: string = process.platform): string {
  if (env.DRYMETER_CACHE_DIR) return resolve(env.DRYMETER_CACHE_DIR);
  if (platform === "win32") return join(env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), TOOL.name, "Cache");
  // The XDG specification says to ignore a relative path.
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return join(env.XDG_CACHE_HOME, TOOL.name);
  return join(homedir(), platform === "darwin" ? "Library/Caches" : ".cache", TOOL.name);
}
