import { z } from "zod";
import { amount, cited, date, fraction, named, wholeNumber } from "./rule-schema";
import { dateRuleSchema, scheduleSchema } from "./schedule-schema";
import { screenSchema, textField } from "./screen-schema";
import { testSchema } from "./test-schema";

/** Results and comparisons find a rule by its id. */
function listOf<Rule extends z.ZodType<{ id: string }>>(rule: Rule): z.ZodArray<Rule> {
  return z
    .array(rule)
    .refine((rules) => new Set(rules.map(({ id }) => id)).size === rules.length, "Two of these share an id");
}

const measureSchema = z.discriminatedUnion("measure", [
  z.strictObject({ measure: z.literal("market-cap") }),
  z.strictObject({ measure: z.literal("price") }),
  z.strictObject({ measure: z.literal("price-change"), months: wholeNumber }),
]);

const replacementSchema = z.strictObject({
  ...cited,
  afterDeletion: z.enum(["must-replace", "may-replace"]),
  rankedOn: z.enum(["review-date", "previous-month-end"]),
  rankBy: z.array(measureSchema).min(1),
  equalValues: z.enum(["mean-rank", "lowest-rank"]),
  /** Candidates that share these leading digits with the deleted member are tried first. */
  sameGroupFirst: z
    .strictObject({ field: textField, digits: wholeNumber, names: z.record(z.string(), z.string()).default({}) })
    .optional(),
  newcomerShares: z.literal("shares-outstanding"),
  tests: listOf(testSchema),
});

const stageSchema = z
  .strictObject({
    cap: fraction,
    /** This many of the largest keep the weight of the stage before. */
    largestKeep: wholeNumber.optional(),
    /** Of this many of the largest, each that starts at the weight or above gets exactly that. */
    largestHeldAt: z
      .strictObject({ count: wholeNumber, weight: fraction })
      .refine(({ count, weight }) => count * Number(weight) < 1, "These would leave no weight for the other members")
      .optional(),
  })
  .refine((stage) => !(stage.largestKeep && stage.largestHeldAt), "Expected largestKeep or largestHeldAt, not both");

const weightingSchema = z.strictObject({
  ...cited,
  by: z.literal("market-cap"),
  /** Where share counts are taken from another day than the weighting date. */
  sharesOn: dateRuleSchema.optional(),
  stages: z.array(stageSchema),
});

const changesSchema = z.strictObject({
  ...cited,
  noticeAfterTradingDays: wholeNumber,
  effectiveAfterTradingDays: wholeNumber,
  freeze: z.enum(["none", "reference-to-effective"]),
});

const levelsSchema = z.strictObject({
  ...cited,
  spinOff: z.enum(["add-child", "adjust-price"]),
  totalReturn: z.enum(["points", "divisor"]),
  withholding: z.number().min(0).max(1).transform(String),
});

const editionSchema = z.strictObject({
  id: z.union([z.string(), z.int().transform(String)]),
  /** The first edition needs none. */
  from: date.optional(),
  ...cited,
  entry: listOf(screenSchema),
  onePerIssuer: z.strictObject({ ...named, tradedValueMonths: wholeNumber }).optional(),
  stayingIn: listOf(screenSchema),
  replacement: replacementSchema,
  weighting: weightingSchema,
  schedule: scheduleSchema,
  tests: listOf(testSchema),
  changes: changesSchema,
  levels: levelsSchema,
});

export const rulebookSchema = z.strictObject({
  format: z.literal(1),
  symbol: z.string().regex(/^[A-Z][A-Z0-9]{0,11}$/, "Expected up to 12 capital letters and digits"),
  totalReturnSymbol: z.string().optional(),
  name: z.string().min(1),
  provider: z.string().optional(),
  description: z.string().min(1),
  base: z.strictObject({ date, level: amount }),
  editions: z
    .array(editionSchema)
    .min(1)
    .refine((editions) => new Set(editions.map(({ id }) => id)).size === editions.length, "Two editions share an id")
    .refine(
      (editions) => new Set(editions.map(({ from }) => from)).size === editions.length,
      "Two editions start on the same day. Give each but the first its own `from`",
    ),
});

export type Rulebook = z.output<typeof rulebookSchema>;
export type Edition = z.output<typeof editionSchema>;
export type Measure = z.output<typeof measureSchema>;
export type Stage = z.output<typeof stageSchema>;
