import { z } from "zod";

// The records as they are stored. A bundle comes from outside, so its copies are checked against these shapes.

const text = z.string();
const optionalText = text.nullable();

export const eventSchema = z.object({
  sequence: z.int(),
  at: text,
  actorId: optionalText,
  actorName: text,
  type: text,
  indexSymbol: optionalText,
  proposalId: optionalText,
  summary: text,
  details: text,
  previousHash: text,
  hash: text,
});

export const revisionSchema = z.object({ number: z.int(), authorId: optionalText, content: text, contentHash: text });
export const storedAnnouncementSchema = z.object({
  reference: text,
  releasedAt: text,
  notice: text,
  commentary: optionalText,
});

export const decisionSchema = z.object({
  proposal: z.object({
    id: text,
    indexSymbol: text,
    kind: text,
    title: text,
    state: text,
    byDefault: z.boolean(),
    revision: z.int(),
    effective: text,
  }),
  revisions: z.array(revisionSchema),
  votes: z.array(
    z.object({ userId: text, revision: z.int(), contentHash: text, choice: text, reason: optionalText, castAt: text }),
  ),
  declarations: z.array(z.object({ userId: text, text, recused: z.boolean() })),
  comments: z.array(z.object({ userId: text, text })),
  /** To its public consultation. */
  responses: z
    .array(z.object({ reference: text, name: text, organisation: text, email: text, stance: text, text }))
    .default([]),
  /** Its own announcement, then each correction of it. */
  notices: z.array(storedAnnouncementSchema),
  events: z.array(eventSchema),
});

export type StoredEvent = z.output<typeof eventSchema>;
export type StoredAnnouncement = z.output<typeof storedAnnouncementSchema>;
/** All that is on record of one proposal, but for the rulebook and the data that it pins. */
export type DecisionRecord = z.output<typeof decisionSchema>;

/** What an event says. One that has been mangled says nothing, and fails its hash. */
export function detailsOf({ details }: Pick<StoredEvent, "details">): Record<string, unknown> {
  const parsed = parsedOrNull(details);
  return typeof parsed === "object" && parsed !== null ? (parsed as Record<string, unknown>) : {};
}

export function parsedOrNull(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}
