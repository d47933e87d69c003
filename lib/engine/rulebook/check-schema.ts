import { z } from "zod";
import { amount, fraction, monthCount, monthNumber, named, wholeNumber } from "./rule-schema";
import { conditionSchema } from "./screen-schema";

const check = {
  ...named,
  /** The months on whose first trading day the check binds. Without it, it binds every day. */
  bindsIn: z.array(monthNumber).min(1).optional(),
};

export const checkRuleSchema = z.discriminatedUnion("step", [
  z.strictObject({ ...check, step: z.literal("top-weight"), count: wholeNumber, atMost: fraction }),
  z.strictObject({ ...check, step: z.literal("exposure"), outside: conditionSchema, atMost: fraction }),
  z.strictObject({
    ...check,
    step: z.literal("coverage"),
    by: z.enum(["weight", "number"]),
    meeting: conditionSchema,
    atLeast: fraction,
  }),
  z.strictObject({
    ...check,
    step: z.literal("count"),
    atLeast: wholeNumber,
    changeUnder: z.strictObject({ parts: wholeNumber, of: wholeNumber }),
    baseline: z.literal("launch-until-reset"),
  }),
  z.strictObject({
    ...check,
    step: z.literal("volume-floor"),
    months: monthCount,
    atLeast: amount,
    lightest: z.strictObject({ weighing: fraction, atLeast: amount }),
  }),
  z.strictObject({
    ...check,
    step: z.literal("top-volume"),
    months: monthCount,
    heaviest: z.strictObject({ count: wholeNumber, orShareOfCount: fraction }),
    atLeast: amount,
  }),
]);

export type CheckRule = z.output<typeof checkRuleSchema>;
export type CheckRuleOf<Step extends CheckRule["step"]> = Extract<CheckRule, { step: Step }>;
