import { z } from "zod";
import { decisionSchema, revisionSchema, storedAnnouncementSchema } from "../verify/record-schema";

const fileSchema = z.object({
  dataVersion: z.int(),
  name: z.string(),
  kind: z.enum(["securities", "prices", "actions", "factors", "holdings"]),
  /** Where its rows are in the bundle. */
  entry: z.string(),
  /** Of prices: the order of the symbols, and the days that have a market cap column, which the digest takes in. */
  symbols: z.array(z.string()).optional(),
  marketCapDays: z.array(z.string()).optional(),
  checksums: z.object({ days: z.record(z.string(), z.number()), rows: z.string() }).nullable(),
});

/** `record.json`. What has a hash of its own stands in a file of its own, so that any tool can check it. */
export const bundleRecordSchema = decisionSchema.omit({ events: true }).extend({
  format: z.literal(1),
  revisions: z.array(revisionSchema.omit({ content: true })),
  notices: z.array(storedAnnouncementSchema.omit({ notice: true })),
  files: z.array(fileSchema),
});

export type BundleRecord = z.output<typeof bundleRecordSchema>;
export type BundledFile = z.output<typeof fileSchema>;

export const ENTRIES = {
  guide: "README.txt",
  record: "record.json",
  events: "audit-events.json",
  rulebook: "rulebook.yaml",
  revision: (number: number, current: number): string =>
    number === current ? "decision.json" : `revisions/${number}.json`,
  notice: (reference: string): string => `notices/${reference.replace(/[^\w-]/g, "-")}.json`,
};

export const GUIDE = `This is the evidence of one decision of an index committee, exported by Plumbline.

To check it, with no database:

    plumbline verify THIS-FILE.zip

decision.json       What was voted on: the request, the judgments, the starting constituents and the result.
                    Its SHA-256 is the hash that each vote names and that the announcement prints.
revisions/          Its earlier revisions, if any.
rulebook.yaml       The rulebook as it stood then.
data/               The market data as it stood then. A later file corrects an earlier one.
record.json         The votes, declarations, comments and responses to a consultation, and the list of the data files.
notices/            The announcement as it was released, and any corrections.
audit-events.json   The audit events of the decision and of its data, each with its hash.

A bundle can show that it agrees with itself. To know that it is the committee's own, compare the hash that "verify"
prints with the one on the public announcement.
`;
