import { z } from "zod";
import { WEEKDAYS } from "@/lib/core/market-date";
import { cited, monthNumber } from "./rule-schema";

export const REVIEW_DATE_NAMES = ["reference", "weighting", "announcement", "effective"] as const;

export const dateRuleSchema = z.strictObject({
  from: z.union([
    z.enum(["month-end", ...REVIEW_DATE_NAMES]),
    z.strictObject({ weekday: z.enum(WEEKDAYS), nth: z.literal([1, 2, 3, 4, -1]) }),
  ]),
  /** Counted from the change's month, where `from` is a day of a month. */
  months: z.int().min(-12).max(12).default(0),
  /** Then to the same day of the month, this many months away. */
  sameDayMonths: z.int().min(-12).max(12).optional(),
  /** Then back to this weekday, unless it is one. */
  backTo: z.enum(WEEKDAYS).optional(),
  tradingDays: z.int().min(-260).max(260).default(0),
});

export type DateRule = z.output<typeof dateRuleSchema>;
type DateRules = Record<(typeof REVIEW_DATE_NAMES)[number], DateRule>;

function restsOnTheCalendar(rules: DateRules, rule: DateRule, depth = 0): boolean {
  if (rule.from === "month-end" || typeof rule.from !== "string") return true;
  return depth < REVIEW_DATE_NAMES.length && restsOnTheCalendar(rules, rules[rule.from], depth + 1);
}

export const scheduleSchema = z
  .strictObject({
    ...cited,
    months: z.array(monthNumber).min(1),
    reference: dateRuleSchema,
    weighting: dateRuleSchema,
    announcement: dateRuleSchema,
    effective: dateRuleSchema,
    onClosedDay: z.literal("previous-trading-day"),
  })
  .refine(
    (rules) => REVIEW_DATE_NAMES.every((name) => restsOnTheCalendar(rules, rules[name])),
    "These dates are counted from one another in a circle. Count one from month-end or from a weekday",
  );

export type Schedule = z.output<typeof scheduleSchema>;
