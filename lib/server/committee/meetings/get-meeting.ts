import { newYorkDate } from "@/lib/core/market-date";
import { parseMinutes, type Matter } from "@/lib/records/minutes";
import { allPeople } from "@/lib/server/accounts/people/list-users";
import { votingHold } from "@/lib/server/decisions/proposals/ballot";
import { outOfDateNote } from "@/lib/server/decisions/proposals/digest";
import { currentDataVersion } from "@/lib/server/market/versions/current-versions";
import { findEvents, lastSequence } from "@/lib/server/platform/audit/find-events";
import { cached } from "@/lib/server/platform/cache";
import { database } from "@/lib/server/platform/database/client";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { loadMeeting, type LoadedMeeting } from "@/lib/server/record/meetings/meeting-rows";
import {
  proposalsOn,
  type AgendaEntry,
  type MeetingView,
  type MinutesProgress,
  type OpenMatter,
  type Paper,
} from "@/lib/views/committee/meeting";
import { meetingAllows } from "@/lib/workflow/meeting-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { mayVote, type Ballot } from "@/lib/workflow/tally";
import { attendeesOf, readMinutesBallot, summaryOfMeeting } from "./meeting-records";
import { readMatter, type Room } from "./read-matters";

/** The same for every reader, so that the screens in a room share the work after each vote. */
async function standingOf(
  room: Room,
  put: Paper["proposals"][number],
  pulse: number,
): Promise<{ matter: Matter; ballot: Ballot; obstacle: string | null; takesVotes: boolean }> {
  return cached(
    `matter ${put.proposalId}`,
    { dataVersion: await currentDataVersion(), room, put, pulse, day: newYorkDate(new Date()) },
    async () => {
      const { matter, ballot, proposal } = await readMatter(database(), room, put);
      const index = matter.state === "in-review" ? await loadIndex(matter.indexSymbol) : null;
      const outOfDate = index && (await outOfDateNote(index, proposal));
      const hold = index && (await votingHold(index, proposal));
      const obstacle = hold?.message ?? (outOfDate && `Out of date. ${outOfDate}`);
      return { matter, ballot, obstacle, takesVotes: index !== null && !hold };
    },
  );
}

async function minutesOf(actor: Actor, meeting: LoadedMeeting): Promise<MinutesProgress | null> {
  const { minutes, minutesHash, approvedAt } = meeting;
  if (!minutes || !minutesHash) return null;
  const { entitled, responses, needed } = await readMinutesBallot(database(), meeting);
  const people = approvedAt ? (await allPeople()).filter(({ id }) => responses.has(id)) : entitled;
  return {
    minutes: parseMinutes(minutes),
    hash: minutesHash,
    approvedAt,
    needed,
    responses: people.map(({ id, name }) => {
      const { at = null, correction = null } = responses.get(id) ?? {};
      return { name, isYou: id === actor.id, at, correction };
    }),
  };
}

async function cancellationOf({ id, state }: LoadedMeeting): Promise<string | null> {
  if (state !== "cancelled") return null;
  const [cancelled] = await findEvents(["meeting.cancelled"], { naming: id });
  return cancelled?.event.text ?? null;
}

/** Everything on a meeting's page is audited, so the log's length tells a page that is open when to look again. */
export async function getPulse(actor: Actor): Promise<number> {
  authorise(actor, "read-pending");
  return lastSequence();
}

/** `shownAs` names the page, for the record of who has seen each pending proposal. */
export async function getMeeting(actor: Actor, id: string, shownAs = "Meeting agenda"): Promise<MeetingView> {
  const pulse = await getPulse(actor);
  const meeting = await loadMeeting(database(), id);
  const { state, items, draftedAt, openedAt } = meeting;
  await recordAccess(actor, proposalsOn(items), "viewed", shownAs);
  const attendees = await attendeesOf(database(), meeting);
  const agenda: AgendaEntry[] = [];
  for (const { key, paper, note } of items.filter(({ dropped }) => !dropped)) {
    const matters: OpenMatter[] = [];
    // Afterwards it is the minutes that say what became of them.
    for (const each of meetingAllows(state, "agenda") ? paper.proposals : []) {
      const { matter, ballot, obstacle, takesVotes } = await standingOf({ meetingId: id, attendees }, each, pulse);
      const yourVote = ballot.votes.get(actor.id ?? "") ?? null;
      matters.push({ ...matter, obstacle, mayVote: takesVotes && mayVote(ballot, actor.id), yourVote });
    }
    agenda.push({ key, paper, note, matters });
  }
  return {
    ...summaryOfMeeting(meeting),
    draftedAt,
    openedAt,
    cancellation: await cancellationOf(meeting),
    attendees,
    quorum: (await getWorkspace()).quorum,
    agenda,
    dropped: items.filter(({ dropped }) => dropped).map(({ key, paper }) => ({ key, title: paper.title })),
    minutes: await minutesOf(actor, meeting),
    pulse,
  };
}
