import { ACCOUNT_EVENTS, type AccountEvent } from "./events/accounts";
import { ANNOUNCEMENT_EVENTS, type AnnouncementEvent } from "./events/announcements";
import { CLOSE_EVENTS, type CloseEvent } from "./events/closes";
import { IMPORT_EVENTS, type ImportEvent } from "./events/imports";
import { INDEX_EVENTS, type IndexEvent } from "./events/indices";
import { INTRADAY_EVENTS, type IntradayEvent } from "./events/intraday";
import { MEETING_EVENTS, type MeetingEvent } from "./events/meetings";
import { PEOPLE_EVENTS, type PeopleEvent } from "./events/people";
import { PROOF_EVENTS, type ProofEvent } from "./events/proof";
import { PROPOSAL_EVENTS, type ProposalEvent } from "./events/proposals";
import { QUALITY_EVENTS, type QualityEvent } from "./events/quality";
import { RULES_EVENTS, type RulesEvent } from "./events/rules";
import type { Wording } from "./events/wording";

export type AuditEvent =
  | AccountEvent
  | CloseEvent
  | ImportEvent
  | IndexEvent
  | IntradayEvent
  | MeetingEvent
  | AnnouncementEvent
  | PeopleEvent
  | ProofEvent
  | ProposalEvent
  | QualityEvent
  | RulesEvent;

/** By the first word of the event's type. */
export const AUDIT_TOPICS = {
  proposal: "Proposals and announcements",
  meeting: "Meetings",
  index: "Indices",
  close: "Daily closes",
  intraday: "Intraday",
  proof: "Evidence and verifying",
  data: "Data",
  user: "People",
  workspace: "Settings",
} as const;

const WORDING: Wording<AuditEvent> = {
  ...ACCOUNT_EVENTS,
  ...CLOSE_EVENTS,
  ...IMPORT_EVENTS,
  ...INDEX_EVENTS,
  ...INTRADAY_EVENTS,
  ...MEETING_EVENTS,
  ...ANNOUNCEMENT_EVENTS,
  ...PEOPLE_EVENTS,
  ...PROOF_EVENTS,
  ...PROPOSAL_EVENTS,
  ...QUALITY_EVENTS,
  ...RULES_EVENTS,
};

export function describeEvent(event: AuditEvent): string {
  return (WORDING[event.type] as (event: AuditEvent) => string)(event);
}
