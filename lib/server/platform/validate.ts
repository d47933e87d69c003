import type { z } from "zod";
import { Refusal } from "@/lib/core/problems";

/** Server actions are public routes, so every input is checked whatever its declared type. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new Refusal("bad-input", issue?.message ?? "Check the form.", { field: issue?.path[0]?.toString() });
}
