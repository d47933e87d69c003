import { z } from "zod";
import { dateField, idField } from "@/lib/views/fields";

export const closeRequestSchema = z.object({
  indexSymbol: idField,
  through: dateField,
  acceptDefaults: z.boolean().default(false),
});
