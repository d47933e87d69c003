import { z } from "zod";
import { dateField, idField, requiredProse } from "@/lib/records/input-fields";

export const closeRequestSchema = z.object({
  indexSymbol: idField,
  through: dateField,
  acceptDefaults: z.boolean().default(false),
  /** A person's acceptance of the exceptions that have this fingerprint. */
  accept: z
    .object({ fingerprint: idField, reason: requiredProse("Say why this close is right as it stands.") })
    .optional(),
});

export const closeAllSchema = closeRequestSchema.omit({ indexSymbol: true });
export type CloseTerms = Omit<z.output<typeof closeAllSchema>, "through">;
