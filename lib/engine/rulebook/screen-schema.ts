import { z } from "zod";
import { amount, fraction, monthCount, named } from "./rule-schema";

export const textField = z.enum([
  "exchange",
  "type",
  "structure",
  "country",
  "icb",
  "icb_legacy",
  "sector",
  "tags",
  "options",
  "surveillance_agreement",
  "flags",
]);

const values = z
  .array(z.union([z.string(), z.int().transform(String)]))
  .min(1)
  .max(500);
const match = { field: textField, oneOf: values.optional(), noneOf: values.optional(), startsWith: values.optional() };
const hasOneList = ({
  oneOf,
  noneOf,
  startsWith,
}: Partial<Record<"oneOf" | "noneOf" | "startsWith", string[]>>): boolean =>
  [oneOf, noneOf, startsWith].filter(Boolean).length === 1;
const ONE_LIST = "Expected either oneOf or noneOf, or else startsWith";

const matchSchema = z.strictObject(match).refine(hasOneList, ONE_LIST);

function conditions<Extra extends z.ZodRawShape>(extra: Extra) {
  return [
    z.strictObject({ ...extra, step: z.literal("attribute"), ...match, unless: matchSchema.optional() }),
    z.strictObject({ ...extra, step: z.literal("market-cap"), atLeast: amount }),
    z.strictObject({ ...extra, step: z.literal("price"), under: amount }),
    z.strictObject({
      ...extra,
      step: z.literal("proportion"),
      field: z.enum(["free_float", "us_revenue_share"]),
      must: z.enum(["reach", "exceed"]),
      limit: fraction,
    }),
    z.strictObject({ ...extra, step: z.literal("traded-value"), months: monthCount, atLeast: amount }),
    z.strictObject({
      ...extra,
      step: z.literal("days-traded"),
      months: monthCount,
      newListingMonths: monthCount.optional(),
      atLeast: fraction,
    }),
    z.strictObject({ ...extra, step: z.literal("monthly-volume"), months: monthCount, atLeast: amount }),
    z.strictObject({
      ...extra,
      step: z.literal("seasoning"),
      months: monthCount,
      count: z.enum(["elapsed", "full-calendar-months"]),
      onExchanges: values.optional(),
      spinOffHistoryCounts: z.boolean().default(false),
    }),
  ] as const;
}

export const conditionSchema = z
  .discriminatedUnion("step", conditions({}))
  .refine((condition) => condition.step !== "attribute" || hasOneList(condition), ONE_LIST);

export const screenSchema = z
  .discriminatedUnion("step", conditions({ ...named, onFailure: z.enum(["exclude", "alert"]).default("exclude") }))
  .refine((screen) => screen.step !== "attribute" || hasOneList(screen), ONE_LIST);

export type TextField = z.output<typeof textField>;
export type Match = z.output<typeof matchSchema>;
export type Condition = z.output<typeof conditionSchema>;
export type Screen = z.output<typeof screenSchema>;
export type ConditionOf<Step extends Condition["step"]> = Extract<Condition, { step: Step }>;
