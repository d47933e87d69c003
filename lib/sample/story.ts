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
  /** First in the ranking, and fails only the top-five check. */
  passedOver: { symbol: "GRVX", name: "Gravenox Aggregates" },
  selected: { symbol: "HLWR", name: "Hollowind Roofing" },

  /** A proposal to remove it in February was rejected. Its February volume then fell under the floor. */
  thinMember: { symbol: "PPLW", name: "Pipplewick Cottages", proposedOn: "2026-02-10" },
  breach: { checkId: "volume-floor", since: "2026-03-02" },
  nearLimit: { checkId: "options-weight" },

  /** Awaiting votes, with the Chair's approval. One more decides it. */
  rebalance: { month: "2026-03", title: "March 2026 rebalance of HGX", effective: "2026-03-23" },
} as const;

/** The wide market has only the history that its indices need. IPAVE's screens look back six months. */
export const WIDE_PRICES = { from: "2025-12-01", infrastructureFrom: "2025-06-02" } as const;

/** One delivery before the family's launch, and one before its reconstitution. */
export const FACTOR_DATES = ["2026-01-30", "2026-02-20"] as const;

export const OFIN_STORY = {
  indexSymbol: "OFIN",
  launchedOn: "2026-02-17",
  launchLevel: "1000",
  today: STORY.today,
  adr: { symbol: "OBBLY", name: "Obblestrand Holdings" },
  takeover: { symbol: "UMBRZ", name: "Umbrigget Brokers", exDate: "2026-02-24" },
  buyback: { symbol: "ZIBBZ", name: "Zibbleton Asset Management", from: "2026-02-25" },
  /** Its count rose by a quarter, which has not yet lasted five trading days. */
  heldJump: { symbol: "YOMPZ", name: "Yompersley Exchange", from: "2026-03-03" },
  /** Its first close is today's, so it joins at the next open. */
  newListing: { symbol: "ISKWZ", name: "Iskwiddle Payments", listedOn: STORY.today },
} as const;

export const IPAVE_STORY = {
  indexSymbol: "IPAVE",
  launchedOn: "2026-02-17",
  launchLevel: "1000",
  today: STORY.today,
  /** Each is large enough for a place, and is kept out by a blank. */
  noRevenueShare: [
    { symbol: "ARGLZ", name: "Arglewharf Dredging" },
    { symbol: "EMBLZ", name: "Embledrum Tunnelling" },
    { symbol: "OSPRZ", name: "Osprigate Girders" },
  ],
  noFreeFloat: { symbol: "ULLKZ", name: "Ullikin Hoists" },
  closelyHeld: { symbol: "ITHRZ", name: "Ithrabold Excavators" },
  partnership: { symbol: "AWNDZ", name: "Awndlecrook Pipelayers" },
} as const;

/** The 40 indices stand at the close of the reconstitution's weighting date, and nobody has voted. */
export const FAMILY_STORY = {
  family: "Intellidex",
  indexCount: 40,
  launchedOn: "2026-02-17",
  launchLevel: "1000",
  today: "2026-02-26",
  month: "2026-02",
  effective: "2026-03-04",
  /** Its group is too small to fill its places. */
  unfilled: { indexSymbol: "DZN", name: "Dynamic Networking Intellidex" },
  /** Its group is under 50, and fills its places by the small-group rule. */
  thin: { indexSymbol: "DZM", name: "Dynamic Media Intellidex" },
} as const;
