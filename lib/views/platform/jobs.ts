/** The refusal that a cancelled job ends in. */
export const CANCELLED = "It was cancelled before it ended.";
