// The fixed names and dates of the daily close's story. It imports nothing, so that browser tests can use it.

export const CLOSES_STORY = {
  /** A wrong close of this constituent of OFIN was corrected, and the level restated. */
  restated: { indexSymbol: "OFIN", symbol: "OBBLY", date: "2026-02-20" },
  /** Another of its closes is corrected since, and nobody has proposed a restatement. */
  corrected: { date: "2026-03-03" },
  /** The committee has announced that it adjusts for this. */
  specialDividend: { indexSymbol: "OFIN", symbol: "ZIBBZ", exDate: "2026-03-16", amount: "1.25" },
  /** Of IPAVE's heaviest constituent, and still to be decided. */
  rights: { indexSymbol: "IPAVE", exDate: "2026-03-18", ratio: "1:8" },
} as const;
