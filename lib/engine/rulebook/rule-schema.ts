import { z } from "zod";
import { Decimal } from "@/lib/core/decimal";
import { isMarketDate } from "@/lib/core/market-date";

const toText = (value: number): string => new Decimal(value).toString();

// Users write rulebooks and the server runs them, so whatever the engine loops over has an upper limit.
export const fraction = z.number().min(0.000001).max(1).transform(toText);
export const amount = z.number().min(0.01).max(1e15).transform(toText);
export const wholeNumber = z.int().min(1).max(100_000);
export const monthCount = z.int().min(1).max(60);
export const dayCount = z.int().min(1).max(60);
export const monthNumber = z.int().min(1).max(12);
export const date = z.string().refine(isMarketDate, "Expected a date as YYYY-MM-DD");
const identifier = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "Expected lower-case words joined by hyphens");

/** What every rule carries: where the methodology says it, and how we interpret what it leaves open. */
export const cited = {
  source: z.string().min(1),
  /** By the name of the setting that the interpretation decides. */
  readings: z.record(z.string(), z.string()).default({}),
};

export const named = { id: identifier, label: z.string().min(1), ...cited };

export interface Cited {
  source: string;
  readings: Record<string, string>;
}

/** Results and comparisons find a rule by its id. */
export function listOf<Rule extends z.ZodType<{ id: string }>>(rule: Rule): z.ZodArray<Rule> {
  return z
    .array(rule)
    .max(40)
    .refine((rules) => new Set(rules.map(({ id }) => id)).size === rules.length, "Two of these share an id");
}
