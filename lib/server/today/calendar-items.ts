import { formatDay } from "@/lib/core/format-date";
import { counted } from "@/lib/core/format-text";
import { groupBy } from "@/lib/core/order";
import { address } from "@/lib/views/addresses";
import { familyReviewName, reviewName } from "@/lib/views/family";
import { meetingAddress } from "@/lib/views/meeting";
import type { PostponementContent } from "@/lib/views/postponement";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { changedDays, datedProposals, workspaceToday } from "../calendar/calendar-sources";
import { database } from "../database/client";
import type { Meeting } from "../database/generated/client";
import { readMinutesBallot } from "../meetings/minutes-ballot";
import { loadMotions } from "../proposals/proposal-records";
import type { Task } from "./proposal-items";
import type { Standing } from "./standings";

async function meetingTask(actor: Actor, meeting: Meeting, today: string): Promise<Task> {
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
  const { entitled, responses, approvals, needed } = await readMinutesBallot(database(), meeting);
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
  const meetings = await database().meeting.findMany({
    where: { OR: [{ state: { in: ["in-session", "ended"] } }, { state: "planned", date: { lte: today } }] },
    orderBy: { date: "asc" },
  });
  return Promise.all(meetings.map((meeting) => meetingTask(actor, meeting, today)));
}

/** A live index whose close lags cannot prepare its review, and the day of its notice comes all the same. */
function blockedReviews(actor: Actor, standings: Standing[]): Task[] {
  const tasks = standings.flatMap(({ index: { heading }, family, reviews }) =>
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
        detail: `Notice due ${formatDay(announcement)}. Close through ${formatDay(weighting)}, when its weights are set, and then prepare it.`,
        href: family ? address.family(family, month) : address.index(heading.symbol),
        action: "Open",
      })),
  );
  return [...groupBy(tasks, ({ key }) => key).values()].flatMap((same) => same.slice(0, 1));
}

/** Announced changes whose date no longer holds, or that will go ahead unless their postponement is published in time. */
async function movingChanges(actor: Actor, { index, proposals }: Standing, days: string[]): Promise<Task[]> {
  if (!proposals.some(({ state }) => state === "announced")) return [];
  const { symbol: indexSymbol, today } = index.heading;
  const motions = await loadMotions<PostponementContent>("postponement", { indexSymbol, state: { in: UNANNOUNCED } });
  const waiting = (await datedProposals(indexSymbol, days)).filter(
    ({ state, effective }) => state === "announced" && effective > today,
  );
  return waiting.flatMap(({ id, title, effective, announcedFor }): Task[] => {
    const motion = motions.find(({ content }) => content.result.change.id === id);
    const common = { key: `${id} moving`, tone: "breach", title } as const;
    if (motion) {
      if (effective > index.market.calendar.shift(today, 1)) return [];
      const detail = `It takes effect at the next open, on ${formatDay(effective)}, unless its ${motion.content.result.to ? "postponement" : "cancellation"} is published first.`;
      return [{ ...common, mine: false, tag: "Last day", detail, href: address.proposal(motion.id), action: "Open" }];
    }
    if (announcedFor === effective) return [];
    const detail = `It is announced for ${formatDay(announcedFor)}, when the market is closed, and so applies on ${formatDay(effective)}. No notice says so yet.`;
    const href = can(actor, "propose")
      ? address.motion(indexSymbol, "postponement", { change: id })
      : address.proposal(id);
    return [{ ...common, mine: can(actor, "propose"), tag: "Closed day", detail, href, action: "Postpone" }];
  });
}

/** What the calendar makes due or overdue, beside the reviews and proposals that have a next step of their own. */
export async function calendarTasks(actor: Actor, standings: Standing[]): Promise<Task[]> {
  if (!can(actor, "read-pending")) return [];
  const days = await changedDays();
  const tasks = [...(await meetingTasks(actor)), ...blockedReviews(actor, standings)];
  for (const standing of standings) tasks.push(...(await movingChanges(actor, standing, days)));
  return tasks;
}
