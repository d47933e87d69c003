import { z } from "zod";
import { isMarketDate, isMonth } from "@/lib/core/market-date";
import { normaliseSymbol } from "@/lib/core/symbol";

// The fields that forms share, each with a message that says what to type.

export const dateField = z.string().refine(isMarketDate, "Enter a date as YYYY-MM-DD.");
export const monthField = z.string().refine(isMonth, "Enter a month as YYYY-MM.");
export const symbolField = z
  .string()
  .overwrite(printable)
  .trim()
  .min(1, "Enter a symbol.")
  .max(24, "That is too long for a symbol.")
  .transform(normaliseSymbol);
export const idField = z.string().overwrite(printable).min(1).max(64);
export const assumptionsField = z.array(z.string().max(200)).max(20).default([]);

/** Pasted text can hold control codes and half characters, which XML forbids and a database may alter. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}

export const proseField = z.string().overwrite(printable).trim().max(4000, "Keep this under 4,000 characters.");

export function requiredProse(whenEmpty: string): z.ZodString {
  return proseField.min(1, whenEmpty);
}
