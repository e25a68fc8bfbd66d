import type { Analysis } from "../data/analysis.js";
import type { Additions } from "../report/additions.js";
import type { ScanFormat } from "./request.js";
import { patchOf } from "./rewrites.js";

/** The formats that a scan and the gate write alike. `added` is the gate's, and so is `root`, that of the repository. */
export async function renderShared(
  format: Exclude<ScanFormat, "text" | "json" | "html">,
  analysis: Analysis,
  { added, root, path }: { added?: Additions; root?: string; path?: string },
): Promise<Iterable<string>> {
  if (format === "diff") return patchOf(analysis);
  const { checkoutAt, rootFor } = await import("./checkout.js");
  const checkout = checkoutAt(root ?? rootFor(path));
  switch (format) {
    case "sarif":
      return (await import("../report/sarif.js")).sarifReport(analysis, added, checkout);
    case "github":
      return (await import("../report/github.js")).githubReport(analysis, added, checkout);
    case "gitlab":
      return (await import("../report/gitlab.js")).gitlabReport(analysis, added, checkout);
    case "markdown":
      return (await import("../report/markdown.js")).markdownReport(analysis, added, checkout);
  }
}
