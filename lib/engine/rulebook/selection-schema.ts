import { z } from "zod";
import { Decimal } from "@/lib/core/decimal";
import { FACTORS, SECTORS } from "@/lib/core/records";
import { cited, fraction, listOf, named, wholeNumber } from "./rule-schema";
import { conditionSchema, screenSchema } from "./screen-schema";

export const SUPERFACTORS = ["priceMomentum", "earningsMomentum", "quality", "managementAction", "value"] as const;
export type Superfactor = (typeof SUPERFACTORS)[number];

const factorWeights = z
  .partialRecord(z.enum(FACTORS), z.number().positive().max(1000))
  .refine((weights) => Object.keys(weights).length > 0, "Expected at least one factor");
const superfactorWeights = z.partialRecord(z.enum(SUPERFACTORS), z.number().min(0).max(1000));

const modelSchema = z.strictObject({
  ...cited,
  clipAt: z.number().positive().default(3),
  /** One that is not named weighs 1. */
  weights: superfactorWeights.default({}),
  sectorWeights: z.partialRecord(z.enum(SECTORS), superfactorWeights).default({}),
});

const groupSchema = z.discriminatedUnion("step", [
  z.strictObject({ ...named, step: z.literal("matching"), condition: conditionSchema }),
  z
    .strictObject({ ...named, step: z.literal("size-ranks"), from: wholeNumber, to: wholeNumber })
    .refine(({ from, to }) => from <= to, {
      error: ({ input }) =>
        `Ranks run from ${(input as { from: number }).from} to ${(input as { to: number }).to}, which holds nobody`,
    }),
  z.strictObject({
    ...named,
    step: z.literal("style"),
    take: z.enum(["highest", "lowest"]),
    count: wholeNumber,
    growth: factorWeights,
    value: factorWeights,
  }),
]);

const selected = {
  seats: wholeNumber,
  /** A constituent ranked this or better is selected first. */ buffer: wholeNumber.optional(),
};

function checkBuffer({ seats, buffer = seats }: { seats: number; buffer?: number }, context: z.RefinementCtx): void {
  if (buffer < seats)
    context.addIssue({
      code: "custom",
      path: ["buffer"],
      message: `A buffer of ${buffer} is inside the ${seats} places. Expected ${seats} or more`,
    });
}

const tierSchema = z.strictObject({ ...selected, weight: fraction }).superRefine(checkBuffer);
const tiers = {
  ...cited,
  /** The share of the group, by market cap, that is the larger tier; rounded up. */ largerShare: fraction,
  larger: tierSchema,
  smaller: tierSchema,
};

function checkTierWeights(
  { larger, smaller }: Record<"larger" | "smaller", { weight: string }>,
  context: z.RefinementCtx,
): void {
  const total = new Decimal(larger.weight).plus(smaller.weight);
  if (!total.eq(1))
    context.addIssue({
      code: "custom",
      path: ["smaller", "weight"],
      message: `The tiers weigh ${larger.weight} and ${smaller.weight}, ${total} in all. Expected 1`,
    });
}

const placesSchema = z.discriminatedUnion("step", [
  z.strictObject({ ...cited, step: z.literal("all") }),
  z
    .strictObject({
      ...cited,
      step: z.literal("ranked"),
      ...selected,
      /** Unfilled places are then no breach. */
      fewerWillDo: z.boolean().default(false),
      /** The committee may include, exclude or postpone a security. */
      byJudgment: z.boolean().default(false),
    })
    .superRefine(checkBuffer),
  z
    .strictObject({
      ...tiers,
      step: z.literal("tiers"),
      /** A smaller group selects its best first, and splits those by size. */ thinUnder: wholeNumber.optional(),
    })
    .superRefine(checkTierWeights),
  z.strictObject({ ...tiers, step: z.literal("sector-tiers") }).superRefine(checkTierWeights),
]);

export const selectionSchema = z.strictObject({
  ...cited,
  /** The screens for present constituents, where they are not those for entry. */
  memberScreens: listOf(screenSchema).optional(),
  /** What becomes of a security that is listed on the reference date and gone by the weighting date. */
  leavers: z.enum(["stay", "drop"]).default("stay"),
  /** Of those that pass the screens, this many of the largest are the universe. */
  largest: wholeNumber.optional(),
  /** Steps that narrow the universe, in order. */
  group: listOf(groupSchema).default([]),
  /** With a model, places go by its score; without one, by market cap. */
  model: modelSchema.optional(),
  seats: placesSchema,
});

export type Selection = z.output<typeof selectionSchema>;
export type GroupStep = z.output<typeof groupSchema>;
export type PlacesRule = z.output<typeof placesSchema>;
export type PlacesRuleOf<Step extends PlacesRule["step"]> = Extract<PlacesRule, { step: Step }>;
export type ModelRule = z.output<typeof modelSchema>;
export type FactorWeights = z.output<typeof factorWeights>;
