import { groupBy } from "@/lib/core/order";
import { listActive } from "@/lib/server/accounts/people/list-users";
import { groupFindings } from "@/lib/server/committee/attention/group-findings";
import { constituentTasks, reviewTasks } from "@/lib/server/committee/attention/index-items";
import { goesWithFamily, statusesOf } from "@/lib/server/committee/attention/index-status";
import { cachedUntilWrite } from "@/lib/server/market/versions/current-versions";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { todayFor } from "@/lib/server/record/confidentiality/hide-pending";
import { isWoundUp } from "@/lib/server/record/indices/find-cessation";
import { loadLaunched } from "@/lib/server/record/indices/load-index";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import type { SetupProgress, Task, TodayView } from "@/lib/views/desk/today";
import { OPEN, UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { authorise, type Actor, type Role } from "@/lib/workflow/roles";
import { listIndices } from "../pages/list-indices";
import { withAnnouncementTasks } from "./announcement-tasks";
import { calendarTasks } from "./calendar-items";
import { closeNotes, closeTasks } from "./close-tasks";
import { familyTasks } from "./family-items";
import { governanceTasks } from "./governance-tasks";
import { proposalTasks } from "./proposal-items";
import { qualityItems } from "./quality-items";
import { committeeDates, upcomingDates } from "./upcoming-dates";

async function setupProgress(hasIndex: boolean): Promise<SetupProgress | null> {
  const count = async (role: Role): Promise<number> => (await listActive(role)).length;
  const [members, analysts, publishers] = [await count("member"), await count("analyst"), await count("publisher")];
  const { quorum } = await getWorkspace();
  const ready = members >= quorum && analysts > 0 && publishers > 0;
  if (ready && hasIndex) return null;
  const { market } = await loadMarket();
  const hasData = market.lastDate !== null && market.securities.some(({ history }) => history.length > 0);
  return { committee: { members, analysts, publishers, quorum, ready }, hasData, hasIndex };
}

async function assembleToday(actor: Actor): Promise<TodayView> {
  const indices = (await loadLaunched()).filter(({ heading }) => !isWoundUp(heading));
  const open = await findProposals({ state: OPEN });
  const statuses = await statusesOf(indices, open);
  const tasks: Task[] = await calendarTasks(actor, statuses);
  for (const [family, members] of groupBy(statuses, (status) => status.family))
    if (family) tasks.push(...(await familyTasks(actor, family, members)));
  for (const status of statuses) {
    const { index, family, check, reviews, proposals } = status;
    const own = proposals.filter(
      (proposal) => UNANNOUNCED.some((state) => state === proposal.state) && !goesWithFamily(status, proposal),
    );
    tasks.push(
      ...(await proposalTasks(actor, index, own)),
      ...(await constituentTasks(actor, index, check)),
      ...(family ? [] : reviewTasks(actor, index, reviews)),
    );
  }
  tasks.push(...(await closeTasks(actor, indices)));
  tasks.push(...(await governanceTasks(actor, indices)));
  const all = await withAnnouncementTasks(actor, indices, tasks);
  const listings = await listIndices(actor);
  return {
    mine: all.filter(({ mine }) => mine),
    others: all.filter(({ mine }) => !mine),
    tests: groupFindings(statuses, "tests"),
    data: [...groupFindings(statuses, "data"), ...(await closeNotes(indices)), ...(await qualityItems())],
    dates: upcomingDates(statuses, await committeeDates(actor, statuses)),
    indices: listings.filter(({ launched }) => launched),
    setup: await setupProgress(listings.some(({ launched }) => launched)),
  };
}

export async function getToday(actor: Actor): Promise<TodayView> {
  authorise(actor, "read");
  return cachedUntilWrite(`today ${actor.id}`, async () => todayFor(actor, await assembleToday(actor)), actor.roles);
}
