import { sha256 } from "@/lib/core/hash";
import type { ProofFault } from "@/lib/views/proof/proof";
import { inOneState } from "./load-decision";
import { detailsOf } from "./record-schema";

const SEALING = ["meeting.ended", "meeting.minutes-corrected", "meeting.minutes-approved"];

/** Each meeting's minutes are word for word those that the audit log last sealed, and approved only if it says so. */
export async function verifyMinutes(): Promise<ProofFault[]> {
  const { meetings, events } = await inOneState(async (reader) => ({
    meetings: await reader.meeting.findMany({ where: { minutes: { not: null } } }),
    events: await reader.auditEvent.findMany({ where: { type: { in: SEALING } }, orderBy: { sequence: "asc" } }),
  }));
  const seals = new Map(events.map((event) => [detailsOf(event).meetingId, event]));
  const messages = meetings.flatMap(({ id, title, minutes, minutesHash, approvedAt }) => {
    const seal = seals.get(id);
    const named = `The minutes of “${title}”`;
    if (!seal) return `${named} are stored, but the audit log has none.`;
    if ([sha256(minutes ?? ""), minutesHash].some((hash) => hash !== detailsOf(seal).minutesHash))
      return `${named} are not those of audit event ${seal.sequence}.`;
    const approved = seal.type === "meeting.minutes-approved";
    return approved === (approvedAt !== null)
      ? []
      : `${named} are stored as ${approved ? "not " : ""}approved, against audit event ${seal.sequence}.`;
  });
  const gone = [...seals].filter(([id]) => !meetings.some((meeting) => meeting.id === id));
  messages.push(...gone.map(([, { sequence }]) => `The minutes of audit event ${sequence} are no longer there.`));
  return messages.map((message) => ({ area: "content", message }));
}

const nameOf = (indexSymbol: unknown, number: unknown): string =>
  `Amendment ${String(number)} to the rulebook of ${String(indexSymbol)}`;

/** Holds the amended rulebooks to the audit log. */
export function verifyRules(): Promise<ProofFault[]> {
  return inOneState(async (reader) => {
    const amendments = await reader.amendment.findMany();
    const events = await reader.auditEvent.findMany({ where: { type: "index.rulebook-amended" } });
    const stored = new Map(amendments.map((row) => [nameOf(row.indexSymbol, row.number), sha256(row.text)]));
    const logged = new Map(events.map(detailsOf).map((each) => [nameOf(each.indexSymbol, each.number), each.textHash]));
    return [...new Set([...stored.keys(), ...logged.keys()])]
      .filter((name) => stored.get(name) !== logged.get(name))
      .map((name) => ({ area: "rulebook", message: `${name} is not as the audit log has it.` }));
  });
}
