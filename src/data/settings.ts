export const DETECTORS = ["lines", "compression", "ast"] as const;
export type Detector = (typeof DETECTORS)[number];

export const SCOPES = ["project", "folder", "file"] as const;
export type Scope = (typeof SCOPES)[number];

/** All that shapes a score. */
export interface Settings {
  readonly scope: Scope;
  /** In the order of `DETECTORS`. */
  readonly detectors: readonly Detector[];
  /** How many logical lines the `lines` detector hashes at once. */
  readonly window: number;
  /** Blocks whose copies are smaller than these leave both the report and the score. */
  readonly minLines: number;
  readonly minTokens: number;
  /** Whether `drymeter: off` comments hide code. */
  readonly suppressions: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  scope: "project",
  detectors: DETECTORS,
  // Three lines is the shortest repeat that readers agree on; the other detectors find shorter ones.
  window: 3,
  // The merger decides what is worth reporting, so no size limit is needed by default.
  minLines: 1,
  minTokens: 1,
  suppressions: true,
};
