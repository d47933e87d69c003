import { counted, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { attends, type Presence } from "@/lib/workflow/meeting-states";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import type { Tally, VoteChoice } from "@/lib/workflow/tally";

/** What became of a proposal, or of all those of a family that fared alike. */
export interface Decision {
  subject: string;
  proposals: { proposalId: string; contentHash: string }[];
  outcome: string;
  /** Declarations, then votes, a sentence each. */
  record: string[];
}

export interface MinutedItem {
  key: string;
  title: string;
  summary: string;
  note: string;
  decisions: Decision[];
}

/** Made from the record when a meeting ends. Members approve their hash. */
export interface Minutes extends MeetingDetails {
  format: 1;
  openedAt: string;
  endedAt: string;
  quorum: number;
  attendees: Attendee[];
  items: MinutedItem[];
}

export function membersPresent(attendees: Attendee[]): Attendee[] {
  return attendees.filter(({ isMember, presence }) => isMember && attends(presence));
}

export function hasQuorum(attendees: Attendee[], quorum: number): boolean {
  return membersPresent(attendees).length >= quorum;
}

export function quorumSentence(attendees: Attendee[], quorum: number): string {
  const members = attendees.filter(({ isMember }) => isMember).length;
  return `${membersPresent(attendees).length} of ${counted(members, "member")} present; the quorum is ${quorum}.`;
}

/** Whether those in the room who may vote on it are enough to approve it. */
function isQuorate({ entitledPresent, tally }: Matter): boolean {
  return entitledPresent >= tally.needed;
}

function outcomeOf(matter: Matter, openedAt: string | null): string {
  const { state, tally, quorum, approvedAt, entitledPresent } = matter;
  const { approvals, rejections, entitled, needed } = tally;
  if (state === "draft") return "A draft, not put to a vote.";
  if (state === "withdrawn" || state === "superseded") return state === "withdrawn" ? "Withdrawn." : "Superseded.";
  if (state === "rejected") return `Rejected by ${rejections} of the ${entitled} entitled to vote.`;
  if (state !== "in-review") {
    const when = openedAt && approvedAt && approvedAt < openedAt ? " before the meeting" : "";
    const notice =
      state === "approved" ? "Its announcement is still to be published." : "Its announcement is published.";
    return `Approved${when} by ${approvals} of the ${entitled} entitled to vote. ${notice}`;
  }
  if (tally.decision === "too-few") return `Not decided: ${entitled} entitled to vote, and the quorum is ${quorum}.`;
  const short =
    openedAt && !isQuorate(matter) ? ` No quorum in the room, with ${entitledPresent} entitled to vote.` : "";
  return `Not decided: ${counted(approvals, "approval")}, of ${needed} needed.${short}`;
}

const VOTED: Record<VoteChoice, string> = {
  approve: "voted to approve",
  reject: "voted to reject",
  abstain: "abstained",
};

const quoted = (texts: (string | null)[]): string => texts.flatMap((text) => (text ? ` “${text}”` : [])).join("");

function declaration({ name, recused, declared, isAuthor }: Stance): string[] {
  if (declared.length === 0) return isAuthor ? [`${name} wrote or edited it, and has no vote.`] : [];
  return [
    `${name} declared ${recused ? "a conflict, and stood aside" : "an interest, and kept their vote"}:${quoted(declared)}`,
  ];
}

function voteSentence({ name, vote, recused }: Stance): string[] {
  if (!vote || recused) return [];
  const where = vote.inRoom ? "in the room" : "outside the meeting";
  return [`${name} ${VOTED[vote.choice]}, ${where}${vote.reason ? `:${quoted([vote.reason])}` : "."}`];
}

function recordOf({ stances, voided, edited, heldBack }: Matter): string[] {
  return [
    ...stances.flatMap(declaration),
    ...stances.flatMap(voteSentence),
    ...(edited
      ? [
          `It was edited after its paper was drafted${voided > 0 ? `, which voided ${counted(voided, "vote")} cast in the room` : ""}.`,
        ]
      : []),
    ...(!edited && voided > 0 ? [`An edit voided ${counted(voided, "vote")} cast in the room.`] : []),
    ...(heldBack ? ["It is held back from its family's reconstitution, and goes on by itself."] : []),
  ];
}

/** The largest group first. */
export function decisionsOf(matters: Matter[], openedAt: string | null): Decision[] {
  const worded = matters.map((matter) => ({ matter, outcome: outcomeOf(matter, openedAt), record: recordOf(matter) }));
  return [...groupBy(worded, ({ outcome, record }) => JSON.stringify([outcome, record])).values()]
    .sort((left, right) => right.length - left.length)
    .flatMap((group) => {
      const symbols = group.map(({ matter }) => matter.indexSymbol).sort();
      const subject = matters.length === 1 ? "" : listed(symbols, "and", symbols.length);
      const proposals = group.map(({ matter: { proposalId, contentHash } }) => ({ proposalId, contentHash }));
      return group.slice(0, 1).map(({ outcome, record }) => ({ subject, proposals, outcome, record }));
    });
}

export interface MeetingDetails {
  title: string;
  date: MarketDate;
  /** In New York. */
  time: string;
  minutesLong: number;
  place: string;
}

export interface Attendee {
  id: string;
  name: string;
  isMember: boolean;
  /** Null until attendance is taken, and then for the absent. */
  presence: Presence | null;
}

export interface Stance {
  name: string;
  vote: { choice: VoteChoice; reason: string | null; inRoom: boolean } | null;
  isAuthor: boolean;
  recused: boolean;
  declared: string[];
}

/** A proposal on the agenda, as it stands now. */
export interface Matter {
  proposalId: string;
  contentHash: string;
  indexSymbol: string;
  title: string;
  state: ProposalState;
  approvedAt: string | null;
  /** Its paper describes an earlier revision. */
  edited: boolean;
  heldBack: boolean;
  tally: Tally;
  quorum: number;
  /** How many of those entitled are in the room. */
  entitledPresent: number;
  stances: Stance[];
  /** Votes cast in this meeting on a revision since replaced. */
  voided: number;
}

export const parseMinutes = (stored: string): Minutes => JSON.parse(stored) as Minutes;
