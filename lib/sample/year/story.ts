// It imports nothing, so that browser tests can use it.

export const YEAR_STORY = {
  /** Announced for one day, and postponed by a vote in the room. */
  change: { indexSymbol: "IPAVE", announcedFor: "2026-03-13", postponedTo: "2026-03-20" },
  held: { title: "Special meeting on IPAVE", date: "2026-03-05", time: "09:00" },
  next: { title: "Quarterly meeting", date: "2026-03-09", time: "10:00" },
  place: "Committee room, or by call",
} as const;
