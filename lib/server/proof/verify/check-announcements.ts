import { sha256 } from "@/lib/core/hash";
import type { ProofFault } from "@/lib/views/proof/proof";
import { detailsOf, type StoredAnnouncement, type StoredEvent } from "./record-schema";

export const RELEASE_EVENT_TYPES = [
  "proposal.published",
  "proposal.family-published",
  "proposal.statement-published",
  "proposal.corrected",
];

/** The events that released announcements, by reference. */
export function releasesAmong(events: StoredEvent[]): Map<string, StoredEvent> {
  const releases = events.filter(({ type }) => RELEASE_EVENT_TYPES.includes(type));
  return new Map(releases.map((event) => [String(detailsOf(event).reference), event]));
}

/** Each announcement is word for word what its audit event released, and none that was released is gone. */
export function checkAnnouncements(notices: StoredAnnouncement[], releases: Map<string, StoredEvent>): ProofFault[] {
  const stored = new Set(notices.map(({ reference }) => reference));
  const messages = notices.flatMap(({ reference, notice, commentary }) => {
    const event = releases.get(reference);
    if (!event) return [`The announcement ${reference} is stored, but the audit log has no release of it.`];
    const { noticeHash = sha256(notice), commentary: words = commentary } = detailsOf(event);
    if (noticeHash !== sha256(notice))
      return [`The announcement ${reference} is not the one that audit event ${event.sequence} released.`];
    return (words ?? "") === (commentary ?? "")
      ? []
      : [`The commentary on ${reference} is not the one that audit event ${event.sequence} released.`];
  });
  const gone = [...releases].filter(([reference]) => !stored.has(reference));
  messages.push(
    ...gone.map(
      ([reference, { sequence }]) =>
        `The announcement ${reference}, which audit event ${sequence} released, is no longer there.`,
    ),
  );
  return messages.map((message) => ({ area: "notice", message }));
}
