import { canonicalJson, hashOf, sha256 } from "@/lib/core/hash";
import { announcementTextOf, type AnnouncementText } from "@/lib/records/announcement";
import type { AnyContent } from "@/lib/records/motion";
import type { ProofFault } from "@/lib/views/proof/proof";
import { checkVotes, recount } from "./check-votes";
import { detailsOf, parsedOrNull, type DecisionRecord, type StoredEvent } from "./record-schema";

/** The responses to a consultation are those that the audit log has: all of them, in their own words. */
function checkResponses({ responses, events }: DecisionRecord): string[] {
  const received = events.filter(({ type }) => type === "proposal.response-received");
  const logged = new Set(received.map((event) => detailsOf(event).responseHash));
  const stored = new Set<unknown>(responses.map((response) => hashOf(response)));
  return [
    ...responses
      .filter((response) => !logged.has(hashOf(response)))
      .map(({ name, reference }) => `The response of ${name} to consultation ${reference} is not in the audit log.`),
    ...received
      .filter((event) => !stored.has(detailsOf(event).responseHash))
      .map(({ sequence }) => `The response of audit event ${sequence} is no longer stored as it was given.`),
  ];
}

const REVISION_EVENT_TYPES = [
  "proposal.created",
  "proposal.taken-by-default",
  "proposal.edited",
  "proposal.recalculated",
];

/** The content that stands, or null where it cannot be read. */
export function contentOf({ proposal, revisions }: DecisionRecord): AnyContent | null {
  const content = parsedOrNull(
    revisions.find(({ number }) => number === proposal.revision)?.content ?? "",
  ) as AnyContent | null;
  return content?.pins && content.index && content.request && Array.isArray(content.departures) ? content : null;
}

function checkRevisions({ proposal, revisions }: DecisionRecord, made: StoredEvent[]): string[] {
  const messages = revisions.flatMap(({ number, authorId, content, contentHash }) => {
    const event = made[number - 1];
    if (sha256(content) !== contentHash) return `Revision ${number} has been altered: it no longer gives its hash.`;
    if (!event) return `Revision ${number} is stored, but the audit log has none.`;
    if (detailsOf(event).contentHash !== contentHash)
      return `Revision ${number} is not the one that audit event ${event.sequence} records.`;
    const author = event.type === "proposal.taken-by-default" ? null : event.actorId;
    return authorId === author
      ? []
      : `Revision ${number} is stored with another author than audit event ${event.sequence} records.`;
  });
  if (made.length > revisions.length || proposal.revision !== revisions.length)
    messages.push(
      `It stands at revision ${proposal.revision} of ${revisions.length}, and the audit log has ${made.length}.`,
    );
  return messages;
}

/** `since` are the events after its last revision. */
function checkState(
  { proposal, notices }: DecisionRecord,
  content: AnyContent,
  last: StoredEvent | undefined,
  since: StoredEvent[],
): string[] {
  const { state, byDefault, indexSymbol, kind, effective } = proposal;
  const has = (type: string): boolean => since.some((event) => event.type === `proposal.${type}`);
  const released = state === "announced" || state === "effective";
  const moved = since.findLast(({ type }) => type === "proposal.moved" || type === "proposal.postponed");
  const dated = moved ? detailsOf(moved).to : content.effective;
  return [
    byDefault !== (last?.type === "proposal.taken-by-default") &&
      "The audit log disagrees on whether it was taken by default.",
    (released || state === "approved") &&
      !byDefault &&
      !has("approved") &&
      "It stands as approved, but the audit log has no approval.",
    released && !byDefault && notices.length === 0 && !has("published") && "It is announced, but has no text.",
    (state === "effective") !== has("took-effect") && "The audit log disagrees on whether it took effect.",
    ["rejected", "withdrawn"].some((end) => has(end) && state !== end) &&
      "It is stored as open, but the audit log has ended it.",
    (indexSymbol !== content.index.symbol || kind !== content.kind) &&
      "It is filed under another index or kind than its content has.",
    effective !== dated && `It is stored as taking effect on ${effective}, but its date is ${String(dated)}.`,
  ].filter((message) => message !== false);
}

/** Sentences are left out, since a later version may word them better. The release's own hash covers them. */
const factsOf = ({ index, effective, sharesAsOf, changes, tables, contentHash }: AnnouncementText): string =>
  canonicalJson({ index, effective, sharesAsOf, changes, tables, contentHash });

function checkAnnouncedFacts({ proposal, revisions, notices: [own] }: DecisionRecord, content: AnyContent): string[] {
  if (!own) return [];
  const contentHash = revisions.find(({ number }) => number === proposal.revision)?.contentHash ?? "";
  try {
    if (
      factsOf(JSON.parse(own.notice) as AnnouncementText) === factsOf(announcementTextOf(content, contentHash, false))
    )
      return [];
  } catch {
    // What cannot be read does not agree.
  }
  return [`The names, numbers or dates in the announcement ${own.reference} are not those that were approved.`];
}

/** Whether a proposal's stored records are those that the audit log has, and agree among themselves. */
export function checkRecord(record: DecisionRecord, nameOf: (userId: string) => string): ProofFault[] {
  const events = record.events.filter(({ proposalId }) => proposalId === record.proposal.id);
  const made = events.filter(({ type }) => REVISION_EVENT_TYPES.includes(type));
  const since = events.filter(({ sequence }) => sequence > (made.at(-1)?.sequence ?? 0));
  const approval = since.findLast(({ type }) => type === "proposal.approved");
  const content = contentOf(record);
  const about = (area: ProofFault["area"], messages: string[]): ProofFault[] =>
    messages.map((message) => ({ area, message }));
  return [
    ...about("content", checkRevisions(record, made)),
    ...about("content", content ? checkState(record, content, made.at(-1), since) : ["Its content cannot be read."]),
    ...about("content", checkResponses({ ...record, events })),
    ...about("vote", [...checkVotes({ ...record, events }, nameOf), ...(approval ? recount(record, approval) : [])]),
    ...about("notice", content ? checkAnnouncedFacts(record, content) : []),
  ];
}
