import { counted, formatDay } from "@/lib/core/format";
import { familyReviewName } from "@/lib/records/family-announcement";
import { movedChanges } from "@/lib/records/postponement";
import type { IndexStatus } from "@/lib/server/committee/attention/index-status";
import { changedDays, datedProposals, workspaceToday } from "@/lib/server/committee/calendar/calendar-sources";
import { readMinutesBallot } from "@/lib/server/committee/meetings/meeting-records";
import { database } from "@/lib/server/platform/database/client";
import type { Meeting } from "@/lib/server/platform/database/generated/client";
import { findMeetings, loadMeeting } from "@/lib/server/record/meetings/meeting-rows";
import { loadOfKind } from "@/lib/server/record/proposals/proposal-records";
import { address } from "@/lib/views/addresses";
import { meetingAddress } from "@/lib/views/committee/meeting";
import { reviewName } from "@/lib/views/decisions/family";
import type { Task } from "@/lib/views/desk/today";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";

async function meetingTask(actor: Actor, meeting: Omit<Meeting, "minutes">, today: string): Promise<Task> {
  const { id, title, date, time, state } = meeting;
  const common = { key: `meeting ${id}`, title, href: meetingAddress.page(id), action: "Open" };
  const mine = can(actor, "convene");
  if (state === "in-session")
    return {
      ...common,
      mine,
      tone: "accent",
      tag: "In session",
      detail: "The committee is meeting now.",
      action: "Join",
    };
  if (state === "planned")
    return date === today
      ? { ...common, mine, tone: "accent", tag: "Meets today", detail: `At ${time} ET.` }
      : {
          ...common,
          mine,
          tone: "breach",
          tag: "Overdue",
          detail: `It was called for ${formatDay(date)}, and was never opened. Hold it, move it or cancel it.`,
        };
  const { entitled, responses, approvals, needed } = await readMinutesBallot(
    database(),
    await loadMeeting(database(), meeting.id),
  );
  const minutes = { ...common, title: `Minutes of ${formatDay(date)}: ${title}`, href: meetingAddress.minutes(id) };
  const yours = entitled.some((member) => member.id === actor.id && !responses.has(member.id));
  const correction = [...responses.values()].find((response) => response.correction)?.correction;
  if (correction && !yours)
    return { ...minutes, mine, tone: "near", tag: "To correct", detail: `A member asks: “${correction}”` };
  const detail = `${counted(approvals, "approval")} so far; ${needed} needed.`;
  return { ...minutes, mine: yours, tone: "accent", tag: yours ? "To approve" : "Minutes", detail, action: "Read" };
}

async function meetingTasks(actor: Actor): Promise<Task[]> {
  const { today } = await workspaceToday();
  const open = await findMeetings({ states: ["planned", "in-session", "ended"] });
  const meetings = open.filter(({ state, date }) => state !== "planned" || date <= today);
  return Promise.all(meetings.map((meeting) => meetingTask(actor, meeting, today)));
}

/** A live index whose close lags cannot prepare its scheduled change, whose announcement still falls due. */
function blockedReviews(actor: Actor, statuses: IndexStatus[]): Task[] {
  return statuses.flatMap(({ index: { heading }, family, reviews }) =>
    reviews
      .filter(
        ({ proposal, weighting, announcement }) =>
          !proposal && weighting > heading.closedThrough && weighting < heading.today && announcement <= heading.today,
      )
      .map(({ month, weighting, announcement }): Task => ({
        key: `${family ?? heading.symbol} ${month} blocked`,
        mine: can(actor, "propose"),
        tone: "breach",
        tag: announcement < heading.today ? "Overdue" : "Due today",
        title: `The ${family ? familyReviewName(family, month) : reviewName(heading, month)} has no proposal`,
        detail: `Announcement due ${formatDay(announcement)}. Close through ${formatDay(weighting)}, when its weights are set, and then prepare it.`,
        href: family ? address.family(family, month) : address.index(heading.symbol),
        action: "Open",
      })),
  );
}

/** Announced changes whose date no longer holds, or that will go ahead unless their postponement is published in time. */
async function movingChanges(actor: Actor, statuses: IndexStatus[]): Promise<Task[]> {
  const days = await changedDays();
  const motions = await loadOfKind("postponement", { state: UNANNOUNCED });
  const tasks: Task[] = [];
  for (const { index, family, proposals } of statuses) {
    if (days.length + motions.length === 0 || !proposals.some(({ state }) => state === "announced")) continue;
    const { symbol, today } = index.heading;
    for (const { id, title, state, month, effective, announcedFor } of await datedProposals(symbol, days)) {
      if (state !== "announced" || effective <= today) continue;
      const motion = motions.find(({ content }) => movedChanges(content.result).includes(id));
      const review = family && month && familyReviewName(family, month);
      if (motion && effective === index.market.calendar.shift(today, 1)) {
        const { to, others } = motion.content.result;
        tasks.push({
          key: `${motion.id} last day`,
          mine: false,
          tone: "breach",
          tag: "Last day",
          title: (others.length > 0 && review) || title,
          detail: `It takes effect at the next open, on ${formatDay(effective)}, unless its ${to ? "postponement" : "cancellation"} is published first.`,
          href: address.proposal(motion.id),
          action: "Open",
        });
      } else if (!motion && announcedFor !== effective) {
        const mine = can(actor, "propose");
        tasks.push({
          key: `${review || id} closed day`,
          mine,
          tone: "breach",
          tag: "Closed day",
          title: review || title,
          detail: `It is announced for ${formatDay(announcedFor)}, when the market is closed, and so applies on ${formatDay(effective)}. No announcement says so yet.`,
          href: mine
            ? address.motion(symbol, "postponement", { change: id, family: review ? "yes" : null })
            : address.proposal(id),
          action: "Postpone",
        });
      }
    }
  }
  return tasks;
}

/** What the calendar makes due or overdue, apart from changes and proposals that have their own next step. */
export async function calendarTasks(actor: Actor, statuses: IndexStatus[]): Promise<Task[]> {
  if (!can(actor, "read-pending")) return [];
  const tasks = [
    ...(await meetingTasks(actor)),
    ...blockedReviews(actor, statuses),
    ...(await movingChanges(actor, statuses)),
  ];
  // The indices of a family share a key.
  return tasks.filter((task) => task === tasks.find(({ key }) => key === task.key));
}
