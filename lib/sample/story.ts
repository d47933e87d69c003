// The sample's fixed names and dates. It imports nothing, so that browser tests can use it.

export const SAMPLE_ACCOUNTS = {
  analyst: "Analyst",
  chair: "Chair",
  member2: "Member 2",
  member3: "Member 3",
  publisher: "Publisher",
  auditor: "Auditor",
  administrator: "Administrator",
} as const;

export const SAMPLE_PRICES = { from: "2024-11-01", through: "2026-07-31" } as const;

export const STORY = {
  indexSymbol: "HGX",
  launchedOn: "2025-06-30",
  launchLevel: "250",
  memberCount: 17,
  /** The last closed day, and so the rehearsal's today. */
  today: "2026-03-05",

  pastRebalances: [
    { month: "2025-09", proposedOn: "2025-09-12" },
    { month: "2025-12", proposedOn: "2025-12-12" },
  ],
  pastTakeover: { symbol: "OXMF", name: "Oxmarrow Financial", proposedOn: "2025-10-14", exDate: "2025-10-22" },
  split: { symbol: "QLMH", exDate: "2025-08-18" },
  specialDividend: { symbol: "WXBH", exDate: "2026-01-14" },

  /** Its ex-date is inside the March freeze, and nobody has proposed its replacement. */
  takeover: { symbol: "FNWK", name: "Fennwhistle Windows", exDate: "2026-03-11", defaultEffective: "2026-03-13" },
  /** First in the walk, and fails only the top-five test. */
  passedOver: { symbol: "GRVX", name: "Gravenox Aggregates" },
  selected: { symbol: "HLWR", name: "Hollowind Roofing" },

  /** A proposal to remove it in February was rejected. Its February volume then fell under the floor. */
  thinMember: { symbol: "PPLW", name: "Pipplewick Cottages", proposedOn: "2026-02-10" },
  breach: { checkId: "volume-floor", since: "2026-03-02" },
  nearLimit: { checkId: "options-weight" },

  /** In review, with the Chair's approval. One more decides it. */
  rebalance: { month: "2026-03", title: "March 2026 rebalance of HGX", effective: "2026-03-23" },
} as const;
