import { z } from "zod";
import { HOLD_KINDS } from "@/lib/views/record/published-levels";
import { FRESHNESS } from "../public-index";
import { day, decimal, instant } from "./common";

const levels = {
  price: decimal.describe("The price return level."),
  total: decimal.describe("The total return level."),
  net: decimal.describe("The total return level, after withholding."),
  divisor: decimal,
};

const level = z
  .object({
    date: day,
    ...levels,
    carried: z
      .array(z.object({ symbol: z.string(), weight: decimal, since: day.nullable().describe("Its last close.") }))
      .describe("The constituents that had no close, and stand at their last price."),
    carriedWeight: decimal,
    restatedFrom: z
      .array(z.object({ ...levels, reference: z.string().describe("The announcement that restated these values.") }))
      .describe("Values published earlier for this day, oldest first. Empty unless it was restated."),
  })
  .meta({ id: "Level" });

const hold = z
  .object({
    kind: z.enum(HOLD_KINDS),
    from: day.describe("The first day whose level is withheld."),
    reason: z.string(),
    heldAt: instant,
    liftedAt: instant.nullable(),
  })
  .meta({ id: "Hold" });

/** Every answer about an index says how far it can be relied on. */
const standing = {
  symbol: z.string(),
  name: z.string(),
  rehearsal: z.boolean().describe("A rehearsal's figures are not to be traded on."),
  freshness: z
    .enum(FRESHNESS)
    .describe("`late`: a close is owed. `delayed` and `suspended`: the committee withholds levels."),
  publication: z
    .object({
      through: day.describe("The last day whose level is public."),
      daysBehind: z.int().describe("The trading days before today that have no public level."),
      hold: hold.nullable(),
      pastHolds: z.array(hold),
    })
    .meta({ id: "Publication" }),
};

const summary = z
  .object({
    ...standing,
    description: z.string(),
    family: z.string().nullable(),
    launchedOn: day,
    cessation: z.object({ lastClose: day, reference: z.string(), ceased: z.boolean() }).nullable(),
    latest: level,
    dayChange: decimal.nullable().describe("Of the price level, as a fraction."),
  })
  .meta({ id: "Index" });

const member = z
  .object({
    symbol: z.string(),
    name: z.string().nullable(),
    sector: z.string().nullable(),
    indexShares: decimal,
    weight: decimal.describe("A fraction of one."),
    carried: z.boolean().describe("It had no close that day."),
  })
  .meta({ id: "Member" });

const periodReturn = z.object({
  period: z.string(),
  from: day.nullable().describe("Null, like the returns, where the index is younger than the period."),
  price: decimal.nullable(),
  total: decimal.nullable(),
  net: decimal.nullable(),
});

export const indicesSchema = z.object({ indices: z.array(summary) }).meta({ id: "Indices" });

export const factsheetSchema = z
  .object({
    ...summary.shape,
    provider: z.string().nullable(),
    edition: z.string(),
    upkeep: z.string(),
    memberCount: z.int(),
    returns: z.array(periodReturn).describe("Fractions, not annualised."),
    risk: z.object({ from: day, volatility: decimal.nullable(), largestFall: decimal }).describe("Of the price level."),
    largest: z.array(member),
    sectors: z.array(z.object({ sector: z.string().nullable(), members: z.int(), weight: decimal })),
  })
  .meta({ id: "Factsheet" });

export const levelsSchema = z.object({ ...standing, levels: z.array(level) }).meta({ id: "Levels" });
export const constituentsSchema = z
  .object({ ...standing, date: day, members: z.array(member) })
  .meta({ id: "Members" });
