import { Refusal } from "@/lib/core/problems";
import { database, type Reader } from "@/lib/server/platform/database/client";
import { decisionSchema, type DecisionRecord, type StoredAnnouncement, type StoredEvent } from "./record-schema";

/** Several reads of one state of the workspace, so that a vote cast meanwhile is in all of them or in none. */
export function inOneState<Result>(read: (reader: Reader) => Promise<Result>): Promise<Result> {
  return database().$transaction(read, { maxWait: 60_000, timeout: 300_000 });
}

async function correctionsOf(reader: Reader, reference: string): Promise<[StoredAnnouncement, StoredEvent[]][]> {
  const correction = await reader.announcement.findFirst({ where: { supersedes: reference, proposalId: null } });
  if (!correction) return [];
  const events = await reader.auditEvent.findMany({
    where: { type: "proposal.corrected", details: { contains: `"reference":${JSON.stringify(correction.reference)}` } },
  });
  return [[correction, events], ...(await correctionsOf(reader, correction.reference))];
}

/** As it is stored, with nothing checked. */
export function loadDecision(id: string): Promise<DecisionRecord> {
  return inOneState(async (reader) => {
    const inOrder = { orderBy: { id: "asc" } } as const;
    const found = await reader.proposal.findUnique({
      where: { id },
      include: {
        revisions: { orderBy: { number: "asc" } },
        votes: inOrder,
        declarations: inOrder,
        comments: inOrder,
        announcement: true,
      },
    });
    if (!found) throw new Refusal("not-found", "There is no such proposal. Choose one from the list of proposals.");
    const { announcement } = found;
    const corrections = announcement ? await correctionsOf(reader, announcement.reference) : [];
    const events = await reader.auditEvent.findMany({ where: { proposalId: id }, orderBy: { sequence: "asc" } });
    return decisionSchema.parse({
      ...found,
      proposal: found,
      responses: await reader.consultationResponse.findMany({
        where: { consultation: { proposalId: id } },
        orderBy: { recordedAt: "asc" },
      }),
      notices: announcement ? [announcement, ...corrections.map(([notice]) => notice)] : [],
      events: [...events, ...corrections.flatMap(([, own]) => own)],
    });
  });
}
