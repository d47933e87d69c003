import { z } from "zod";
import { assumptionsField, dateField, idField, monthField, proseField, symbolField } from "./input-fields";

const common = {
  indexSymbol: idField,
  /** Public: it goes into the announcement. */
  reason: proseField.default(""),
  /** For the committee: why this departs from the rulebook. */
  judgment: proseField.default(""),
  assumptions: assumptionsField,
  resetBaseline: z.boolean().default(false),
  /** The announced proposal that this one takes the place of. */
  amends: idField.nullable().default(null),
};

export const proposalRequestSchema = z.discriminatedUnion("subject", [
  z
    .object({
      subject: z.literal("members"),
      ...common,
      remove: symbolField.nullable().default(null),
      add: symbolField.nullable().default(null),
      /** Null takes the rulebook's default. */
      effective: dateField.nullable().default(null),
    })
    .refine(({ remove, add }) => remove !== null || add !== null, {
      path: ["add"],
      message: "Choose a constituent to remove, a security to add, or both.",
    }),
  z.object({
    subject: z.literal("rebalance"),
    ...common,
    month: monthField,
    /** The committee's judgments on single securities, where the rulebook allows them. */
    overrides: z
      .array(z.object({ symbol: symbolField, decision: z.enum(["include", "exclude", "postpone"]) }))
      .max(100)
      .default([]),
    waivedCap: z
      .string()
      .refine((cap) => /^(0\.\d+|1)$/.test(cap) && Number(cap) > 0, "Enter a cap above 0% and up to 100%.")
      .nullable()
      .default(null),
  }),
]);

export type ProposalInput = z.input<typeof proposalRequestSchema>;
export type ProposalRequest = z.output<typeof proposalRequestSchema>;
export type ConstituentsRequest = Extract<ProposalRequest, { subject: "members" }>;
export type RebalanceRequest = Extract<ProposalRequest, { subject: "rebalance" }>;
