// Each detector has a repeat that only it finds.
import { expect, test } from "vitest";
import { DETECTORS } from "../../src/data/settings.js";
import { code, reportOf } from "../support/core.js";

/** There is no tree of other languages to hash, and DEFLATE sees one file at a time. */
const SCRIPT = code`
  mkdir -p "$target/logs" "$target/data" "$target/backup"
  tar -czf "$target/backup/data.tar.gz" --exclude '*.tmp' "$source/data"
  chmod 640 "$target/backup/data.tar.gz" && chown "$owner" "$target/backup"
  find "$target/logs" -name '*.log' -mtime +30 -delete
  echo "saved $source to $target" | tee -a "$target/logs/backup.log"
`;
const RENAMED = code`
  def spread(values):
      mean = sum(values) / len(values)
      squares = [(value - mean) ** 2 for value in values]
      variance = sum(squares) / (len(values) - 1)
      return round(variance ** 0.5, 3)
`;

const ONLY = {
  lines: { "a.sh": SCRIPT, "b.sh": SCRIPT },
  // No two statements have one form, so there is nothing to hash, but they share long stretches.
  compression: {
    "a.py": code`
      def report(rows, out):
          out.write(format(sum(rows) / len(rows) + max(rows) - min(rows), "8.2f"))
          out.write(format(sum(rows) / len(rows) + max(rows) * min(rows), "8.2f"))
          out.write(format(sum(rows) / len(rows) + max(rows) % min(rows), "8.2f"))
    `,
  },
  ast: { "a.py": RENAMED, "b.py": RENAMED.replaceAll("value", "mark").replaceAll("mean", "middle") },
};

test.each(Object.entries(ONLY))("only %s finds its case, and the block says so", async (detector, files) => {
  const found = async (detectors) => (await reportOf(files, { detectors })).blocks.map((block) => block.detectors);
  expect(await found(DETECTORS)).toEqual([[detector]]);
  expect(await found([detector])).toEqual([[detector]]);
  expect(await found(DETECTORS.filter((other) => other !== detector))).toEqual([]);
});
