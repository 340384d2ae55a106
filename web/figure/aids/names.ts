/** The words of `show` that add an aid beside the figure. */
export const AID_NAMES = ["code", "table", "band", "circles", "lift"] as const;
export type AidName = (typeof AID_NAMES)[number];
