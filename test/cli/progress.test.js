import { afterEach, expect, test, vi } from "vitest";
import { startProgress } from "../../src/cli/progress.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** What standard error gets from a run that reports each of four steps after `stepMs`. */
function drawn(stream, stepMs, term = "xterm") {
  const written = [];
  vi.useFakeTimers({ toFake: ["performance"] });
  vi.stubEnv("TERM", term);
  vi.spyOn(process, "stderr", "get").mockReturnValue({ ...stream, write: (text) => written.push(text) });
  const progress = startProgress("Reading");
  for (const done of [1, 2, 3, 4]) {
    vi.advanceTimersByTime(stepMs);
    progress.update(done, 4);
  }
  progress.stop();
  return written;
}

test("a long run draws a bar, and erases it at the end", () => {
  expect(drawn({ isTTY: true, columns: 80 }, 300)).toEqual([
    `\r\x1b[KReading ${"█".repeat(18)}${"░".repeat(6)} 3/4`,
    `\r\x1b[KReading ${"█".repeat(24)} 4/4`,
    "\r\x1b[K",
  ]);
});

test("a short run, a pipe and a dumb terminal get nothing", () => {
  expect(drawn({ isTTY: true }, 100)).toEqual([]);
  expect(drawn({ isTTY: false }, 5_000)).toEqual([]);
  expect(drawn({ isTTY: true }, 5_000, "dumb")).toEqual([]);
});

test("the bar never wraps", () => {
  expect(drawn({ isTTY: true, columns: 12 }, 300)[0]).toBe("\r\x1b[KReading ██…");
});
