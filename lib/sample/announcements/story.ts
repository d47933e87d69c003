// It imports nothing, so that browser tests can use it.

export const ANNOUNCEMENTS_STORY = {
  /** The one launched index that is not public. */
  privateIndex: "DZC",
  /** Has the bulletin, and an intended treatment that is then corrected. */
  announcing: "IPAVE",
  confirming: "OFIN",
  correction: "The commentary gave the wrong source for the terms. The terms and the treatment are unchanged.",
} as const;
