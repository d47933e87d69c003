// The fixed names and dates of the rule changes' story. It imports nothing, so that browser tests can use it.

export const RULES_STORY = {
  /** It went through a consultation, and is in force. */
  adopted: {
    indexSymbol: "OFIN",
    consultation: "OFIN-0001",
    closesOn: "2026-02-24",
    effective: "2026-03-04",
    edition: "2026",
    backtestFrom: "2026-02-02",
  },
  /** Its consultation is open, so anyone can respond. */
  consulting: { indexSymbol: "OFIN", closesOn: "2026-03-12" },
  /** An index of the workspace's own, which has ceased. */
  ceased: {
    indexSymbol: "TRIAL",
    name: "Trial Makers and Power",
    launchedOn: "2026-02-17",
    lastClose: "2026-02-26",
    effective: "2026-02-27",
  },
  /** Its last annual review was before its launch here, and the next is due soon. */
  reviewDue: { name: "IPAVE", lastHeldOn: "2025-03-20", dueOn: "2026-03-20" },
} as const;
