import { groupBy } from "@/lib/core/order";
import type { SetupProgress, TodayView } from "@/lib/views/today";
import { OPEN, UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { authorise, type Actor, type Role } from "@/lib/workflow/roles";
import { todayFor } from "../confidential/hide-pending";
import { database } from "../database/client";
import { listIndices } from "../indices/list-indices";
import { loadLaunched } from "../indices/load-index";
import { latestDataVersion, loadMarket } from "../market/load-market";
import { withNoticeTasks } from "../notices/notice-tasks";
import { isRemembered, remember, untilNextWrite } from "../remember";
import { listActive } from "../users/list-users";
import { getWorkspace } from "../workspace/get-workspace";
import { calendarTasks } from "./calendar-items";
import { familyTasks } from "./family-items";
import { groupFindings } from "./group-findings";
import { memberTasks, reviewTasks } from "./index-items";
import { proposalTasks, type Task } from "./proposal-items";
import { qualityItems } from "./quality-items";
import { goesWithFamily, standingsOf } from "./standings";
import { committeeDates, upcomingDates } from "./upcoming-dates";
import { isWoundUp } from "../cessation/find-cessation";
import { closeNotes, closeTasks } from "../closes/close-tasks";
import { governanceTasks } from "../governance/governance-tasks";

const ASSEMBLED = "today assembled";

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
  const dataVersion = await latestDataVersion();
  const indices = (await loadLaunched()).filter(({ heading }) => !isWoundUp(heading));
  const open = await database().proposal.findMany({ where: { state: { in: OPEN } }, orderBy: { createdAt: "asc" } });
  const standings = await standingsOf(indices, open);
  const tasks: Task[] = await calendarTasks(actor, standings);
  for (const [family, members] of groupBy(standings, (standing) => standing.family))
    if (family) tasks.push(...(await familyTasks(actor, family, members)));
  for (const standing of standings) {
    const { index, family, check, reviews, proposals } = standing;
    const own = proposals.filter(
      (proposal) => UNANNOUNCED.some((state) => state === proposal.state) && !goesWithFamily(standing, proposal),
    );
    tasks.push(
      ...(await proposalTasks(actor, index, own)),
      ...(await memberTasks(actor, index, check)),
      ...(family ? [] : reviewTasks(actor, index, reviews)),
    );
  }
  tasks.push(...(await closeTasks(actor, indices)));
  tasks.push(...(await governanceTasks(actor, indices)));
  const all = await withNoticeTasks(actor, indices, tasks);
  const listings = await listIndices(actor);
  const today = {
    mine: all.filter(({ mine }) => mine),
    others: all.filter(({ mine }) => !mine),
    tests: groupFindings(standings, "tests"),
    data: [...groupFindings(standings, "data"), ...(await closeNotes(indices)), ...(await qualityItems())],
    dates: upcomingDates(standings, await committeeDates(actor, standings)),
    indices: listings.filter(({ launched }) => launched),
    setup: await setupProgress(listings.some(({ launched }) => launched)),
  };
  await remember(ASSEMBLED, dataVersion, async () => true);
  return today;
}

export async function getToday(actor: Actor): Promise<TodayView> {
  authorise(actor, "read");
  return untilNextWrite(`today ${actor.id}`, async () => todayFor(actor, await assembleToday(actor)), actor.roles);
}

/** False just after an import, until Today has been assembled for anyone. */
export async function isTodayQuick(): Promise<boolean> {
  return isRemembered(ASSEMBLED, await latestDataVersion());
}
