import { nameAndSymbol } from "@/lib/core/format";
import { defined } from "@/lib/core/problems";
import { weigh } from "@/lib/engine/composition/weigh";
import { ownId } from "@/lib/server/accounts/people/own-id";
import { answerMinutes } from "@/lib/server/committee/meetings/answer-minutes";
import { changeAgendaItem } from "@/lib/server/committee/meetings/edit-agenda";
import { getMeeting } from "@/lib/server/committee/meetings/get-meeting";
import { scheduleMeeting } from "@/lib/server/committee/meetings/plan-meeting";
import { endMeeting, noteItem, openMeeting, takeAttendance } from "@/lib/server/committee/meetings/run-meeting";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { declareConflict } from "@/lib/server/decisions/proposals/declare-conflict";
import { publishProposal } from "@/lib/server/decisions/proposals/publish-proposal";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import type { Committee } from "../committee";
import { announce, approve, propose } from "../steps";
import { YEAR_STORY } from "./story";

const { change, held, next, place } = YEAR_STORY;
const { indexSymbol } = change;

/** Announces the removal of the lightest constituent that has no corporate action, and proposes to postpone it. */
async function proposePostponement(committee: Committee): Promise<ReadProposal> {
  const { date, positions } = (await loadIndex(indexSymbol)).latest;
  const quiet = weigh(positions, date).members.findLast(({ security }) =>
    security.actions.every(({ action }) => action === "dividend"),
  );
  const member = defined(quiet, "a constituent to remove").security.refOn(date);
  const removal = await propose(committee, {
    subject: "members",
    indexSymbol,
    remove: member.symbol,
    effective: change.announcedFor,
    reason: `${nameAndSymbol(member)} is selling its infrastructure business.`,
    judgment: "The sale takes it out of the theme, and the next reconstitution is ten months away.",
  });
  await announce(committee, removal);
  const terms = { changeId: removal.proposalId, effective: change.postponedTo };
  const reason = "The company has put off the completion of the sale by a week.";
  return propose(committee, { kind: "postponement", indexSymbol, terms, reason });
}

async function holdMeeting(committee: Committee, postponement: ReadProposal): Promise<void> {
  const { analyst, chair, member2, member3, publisher } = committee;
  const meetingId = await scheduleMeeting(chair, { ...held, place, minutesLong: 30 });
  const key = `proposal ${postponement.proposalId}`;
  for (const item of (await getMeeting(chair, meetingId)).agenda)
    if (item.key !== key && item.paper.kind !== "actions")
      await changeAgendaItem(chair, { meetingId, key: item.key, change: "drop" });
  const present = [chair, member3, analyst, publisher].map((person) => [ownId(person), "present"] as const);
  await takeAttendance(analyst, {
    meetingId,
    presence: { ...Object.fromEntries(present), [ownId(member2)]: "remote" },
  });
  await openMeeting(chair, { meetingId });
  await declareConflict(member3, {
    proposals: [postponement],
    text: "I sit on the board of the buyer's pension scheme.",
    recuse: true,
  });
  await approve(committee, postponement);
  const text =
    "A week is enough for the sale to complete. If it slips again, the analyst will propose to cancel the removal.";
  await noteItem(analyst, { meetingId, key, text, was: "" });
  await endMeeting(chair, { meetingId });
  await publishProposal(publisher, postponement);
  const minutesHash = defined((await getMeeting(chair, meetingId, "Minutes")).minutes, "the minutes").hash;
  for (const member of [chair, member2]) await answerMinutes(member, { meetingId, minutesHash, correction: null });
}

/** A postponement decided in a meeting whose minutes are approved, and the next meeting with its agenda drafted. */
export async function playYearStory(committee: Committee): Promise<void> {
  await holdMeeting(committee, await proposePostponement(committee));
  await scheduleMeeting(committee.chair, { ...next, place, minutesLong: 60 });
}
