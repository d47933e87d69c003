import { z } from "zod";
import { checkRuleSchema } from "./check-schema";
import { intradaySchema } from "./intraday-schema";
import { maintenanceSchema } from "./maintenance-schema";
import { amount, cited, date, dayCount, fraction, listOf, monthCount, named, wholeNumber } from "./rule-schema";
import { dateRuleSchema, scheduleSchema } from "./schedule-schema";
import { screenSchema, textField } from "./screen-schema";
import { selectionSchema } from "./selection-schema";

const measureSchema = z.discriminatedUnion("measure", [
  z.strictObject({ measure: z.literal("market-cap") }),
  z.strictObject({ measure: z.literal("price") }),
  z.strictObject({ measure: z.literal("price-change"), months: monthCount }),
]);

const replacementSchema = z.strictObject({
  ...cited,
  afterDeletion: z.enum(["must-replace", "may-replace"]),
  rankedOn: z.enum(["review-date", "previous-month-end"]),
  rankBy: z.array(measureSchema).min(1).max(10),
  equalValues: z.enum(["mean-rank", "lowest-rank"]),
  /** Candidates that share these leading digits with the deleted constituent are tried first. */
  sameGroupFirst: z
    .strictObject({ field: textField, digits: wholeNumber, names: z.record(z.string(), z.string()).default({}) })
    .optional(),
  newcomerShares: z.literal("shares-outstanding"),
  tests: listOf(checkRuleSchema),
});

const stageSchema = z
  .strictObject({
    cap: fraction,
    floor: fraction.optional(),
    /** `pinned` holds whatever starts under the floor at the floor, even if capping would have lifted it. */
    floorRule: z.enum(["one-factor", "pinned"]).optional(),
    /** This many of the largest keep the weight of the stage before. */
    largestKeep: wholeNumber.optional(),
    /** Of this many of the largest, each that starts at the weight or above gets exactly that. */
    largestHeldAt: z
      .strictObject({ count: wholeNumber, weight: fraction })
      .refine(
        ({ count, weight }) => count * Number(weight) < 1,
        "These would leave no weight for the other constituents",
      )
      .optional(),
  })
  .refine((stage) => !(stage.largestKeep && stage.largestHeldAt), "Expected largestKeep or largestHeldAt, not both")
  .superRefine(({ cap, floor }, context) => {
    if (Number(floor) > Number(cap))
      context.addIssue({
        code: "custom",
        path: ["floor"],
        message: `The floor of ${floor} is above the cap of ${cap}`,
      });
  });

const weightingSchema = z.strictObject({
  ...cited,
  by: z.enum(["market-cap", "equal"]),
  /** Where share counts are taken from another day than the weighting date. */
  sharesOn: dateRuleSchema.optional(),
  stages: z.array(stageSchema).max(10).default([]),
  /** The total value that converts weights to index shares. */
  notional: z.enum(["market-cap", "index-value"]).default("market-cap"),
  launchNotional: amount.default("1000000000"),
  wholeShares: z.boolean().default(false),
});

const changesSchema = z.strictObject({
  ...cited,
  noticeAfterTradingDays: dayCount,
  effectiveAfterTradingDays: dayCount,
  freeze: z.enum(["none", "reference-to-effective"]),
  /** The weekday on which a bulletin of corporate actions is due. */
  bulletin: z.enum(["monday", "tuesday", "wednesday", "thursday", "friday"]).optional(),
});

const rate = z.number().min(0).max(1).transform(String);

const levelsSchema = z.strictObject({
  ...cited,
  spinOff: z.enum(["add-child", "adjust-price"]),
  totalReturn: z.enum(["points", "divisor"]),
  withholding: rate,
  /** Rates that differ from it, by the two-letter code of the paying company's country. */
  withholdingByCountry: z
    .record(z.string().regex(/^[A-Z]{2}$/, "Expected a two-letter country code"), rate)
    .default({}),
});

export const editionSchema = z.strictObject({
  id: z.union([
    z.string().regex(/^[\w.-]{1,24}$/, "Expected up to 24 letters, digits, dots and hyphens"),
    z.int().transform(String),
  ]),
  /** The first edition needs none. */
  from: date.optional(),
  ...cited,
  entry: listOf(screenSchema),
  onePerIssuer: z.strictObject({ ...named, tradedValueMonths: monthCount }).optional(),
  stayingIn: listOf(screenSchema).default([]),
  /** For an index that keeps its constituents until one must be replaced. */
  replacement: replacementSchema.optional(),
  /** For an index that chooses its constituents afresh at each reconstitution. */
  selection: selectionSchema.optional(),
  weighting: weightingSchema,
  /** Without one, the selection is brought up to date every evening. */
  schedule: scheduleSchema.optional(),
  tests: listOf(checkRuleSchema).default([]),
  changes: changesSchema,
  levels: levelsSchema,
  /** Without it, the index is published only at the close. */
  intraday: intradaySchema.optional(),
  maintenance: maintenanceSchema,
});

const symbol = z
  .string()
  .regex(/^[A-Z][A-Z0-9]{0,11}$/, "Expected up to 12 capital letters and digits, a letter first");

export function editionsOf(edition: typeof editionSchema): z.ZodArray<typeof editionSchema> {
  return z
    .array(edition)
    .min(1)
    .max(20)
    .refine((editions) => new Set(editions.map(({ id }) => id)).size === editions.length, "Two editions share an id")
    .refine(
      (editions) => new Set(editions.map(({ from }) => from)).size === editions.length,
      "Two editions start on the same day. Give each but the first its own `from`",
    )
    .refine(
      (editions) => editions.length === 0 || editions.some(({ from }) => from === undefined),
      "Every edition has a `from`, so earlier days would have no rules. Leave it out of the first",
    );
}

export const rulebookSchema = z.strictObject({
  format: z.literal(1),
  symbol,
  totalReturnSymbol: symbol.optional(),
  netReturnSymbol: symbol.optional(),
  /** Indices of one family are listed, and reconstituted, together. */
  family: z.string().min(1).max(60).optional(),
  name: z.string().min(1).max(120),
  provider: z.string().optional(),
  description: z.string().min(1).max(1000),
  base: z.strictObject({ date, level: amount }).optional(),
  /** Before this day the index had rules that the rulebook lacks. A backtest that starts earlier says so. */
  rulesHeldFrom: date.optional(),
  editions: editionsOf(editionSchema),
});

export type Rulebook = z.output<typeof rulebookSchema>;
export type Edition = z.output<typeof editionSchema>;
export type Measure = z.output<typeof measureSchema>;
export type Stage = z.output<typeof stageSchema>;

export type Replacement = z.output<typeof replacementSchema>;
