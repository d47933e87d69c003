// The defects that the sample's data has on purpose. It imports nothing, so that browser tests can use it.

export const DEFECTS = {
  /** A constituent of HGX. A jump in a count is held for five days, so one day of it changes no index shares. */
  spike: { symbol: "QLMH", on: "2026-02-18" },
  /** The rest are Canadian banks, which no index takes. */
  unrecordedSplit: { symbol: "MPLKZ", name: "Maplekirk Bancorp", exDate: "2026-02-09" },
  laggingCount: { symbol: "TNDRZ", name: "Tundrawick Bancorp", exDate: "2026-01-20", through: "2026-01-23" },
  repeats: { symbol: "MOOSZ", name: "Moosegarth Bankshares", of: "2026-02-23", through: "2026-02-27" },
  vanishes: { symbol: "LOONZ", name: "Loonhollow Bankshares", from: "2026-01-05", through: "2026-01-23" },
  /** A second file gives its close of that day with the decimal point one place out. */
  resent: { symbol: "BVRDZ", name: "Beaverdram Bancorp", on: "2026-03-02" },
  classes: { symbols: ["CRBOZ/A", "CRBOZ/B"], issuer: "Caribolt Financial" },
  renamed: { symbol: "YUKNZ", to: "KLNDZ", name: "Yukondike Bancorp", on: "2026-02-02" },
  fund: { symbol: "NRLTZ", name: "Northlight Bank Income ETF" },
} as const;
