import { counted, formatInstant } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { detailsOf, type DecisionRecord, type StoredEvent } from "./record-schema";

interface Pair<Row> {
  row: Row | undefined;
  event: StoredEvent | undefined;
}

/** Each person's rows beside their events, in order. */
function paired<Row extends { userId: string }>(rows: Row[], events: StoredEvent[], type: string): Pair<Row>[] {
  const byRow = groupBy(rows, ({ userId }) => userId);
  const byEvent = groupBy(
    events.filter((event) => event.type === type),
    ({ actorId }) => actorId ?? "",
  );
  return [...new Set([...byRow.keys(), ...byEvent.keys()])].flatMap((userId) => {
    const [own, logged] = [byRow.get(userId) ?? [], byEvent.get(userId) ?? []];
    return Array.from({ length: Math.max(own.length, logged.length) }, (_, at) => ({
      row: own[at],
      event: logged[at],
    }));
  });
}

function mismatches<Row extends { userId: string }>(
  noun: string,
  pairs: Pair<Row>[],
  nameOf: (userId: string) => string,
  differs: (row: Row, details: Record<string, unknown>) => string | false,
): string[] {
  return pairs.flatMap(({ row, event }) => {
    if (!event) return `A ${noun} of ${nameOf(row?.userId ?? "")} is stored, but the audit log has none.`;
    const whose = `The ${noun} of ${event.actorName}`;
    const when = Number.isNaN(Date.parse(event.at)) ? "" : `, ${formatInstant(event.at)}`;
    const source = `audit event ${event.sequence}${when}`;
    if (!row) return `${whose} (${source}) is no longer stored.`;
    const difference = differs(row, detailsOf(event));
    return difference ? `${whose} ${difference} (${source}).` : [];
  });
}

/** Every vote, declaration and comment is the one that the audit log has. */
export function checkVotes(record: DecisionRecord, nameOf: (userId: string) => string): string[] {
  const { votes, declarations, comments, revisions, events } = record;
  const hashOf = (revision: number): string | undefined =>
    revisions.find(({ number }) => number === revision)?.contentHash;
  const otherWords = "is stored in other words than were given";
  return [
    ...mismatches("vote", paired(votes, events, "proposal.voted"), nameOf, (vote, { choice, reason, contentHash }) => {
      if (vote.choice !== choice) return `is stored as “${vote.choice}”, but was cast as “${String(choice)}”`;
      if (vote.contentHash !== contentHash || !hashOf(vote.revision))
        return "is stored for other content than it was cast on";
      const own = revisions.filter((revision) => revision.contentHash === contentHash).map(({ number }) => number);
      if (own.length > 0 && !own.includes(vote.revision)) return "is stored for another revision than it was cast on";
      return vote.reason !== reason && "is stored with another reason than was given";
    }),
    ...mismatches(
      "declaration",
      paired(declarations, events, "proposal.conflict-declared"),
      nameOf,
      (row, { text, recused }) =>
        row.recused === recused
          ? row.text !== text && otherWords
          : `is stored as ${row.recused ? "a" : "no"} recusal, which it was not`,
    ),
    ...mismatches(
      "comment",
      paired(comments, events, "proposal.commented"),
      nameOf,
      (row, { text }) => row.text !== text && otherWords,
    ),
  ];
}

/** Counts the stored votes again. Somebody may have left the committee between a vote and the decision, so there can be more. */
export function recount({ proposal, votes, declarations, revisions }: DecisionRecord, approval: StoredEvent): string[] {
  const { approvals, entitled, quorum } = detailsOf(approval);
  const barred = [
    ...revisions.map(({ authorId }) => authorId),
    ...declarations.filter(({ recused }) => recused).map(({ userId }) => userId),
  ];
  const latest = new Map(
    votes.filter(({ revision }) => revision === proposal.revision).map((vote) => [vote.userId, vote.choice]),
  );
  const found = [...latest].filter(([userId, choice]) => choice === "approve" && !barred.includes(userId)).length;
  const needed = Math.max(Number(quorum), Math.floor(Number(entitled) / 2) + 1, Number(approvals));
  if (found >= needed) return [];
  return [
    `It was approved by ${String(approvals)} of ${String(entitled)} (audit event ${approval.sequence}), but the stored votes give ${counted(found, "approval")}.`,
  ];
}
