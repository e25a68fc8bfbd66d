/** About the size of a pipe's buffer: few writes, and little held in memory. */
const CHUNK_LENGTH = 1 << 16;

/** Joins small pieces, each followed by `ending`, into chunks worth a write. */
export function* inChunks(pieces: Iterable<string>, ending: string = ""): Iterable<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece + ending;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk) yield chunk;
}
