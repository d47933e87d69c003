import { compareText } from "@/lib/core/order";
import { checkIndex } from "@/lib/engine/checks/check-index";
import type { SetupProgress, TodayView } from "@/lib/views/today";
import { authorise, type Actor, type Role } from "@/lib/workflow/roles";
import { listIndices } from "../indices/list-indices";
import { basisOn, launchedSymbols, loadIndex } from "../indices/load-index";
import { owedReviews } from "../indices/owed-reviews";
import { loadMarket } from "../market/load-market";
import { listActive } from "../users/list-users";
import { getWorkspace } from "../workspace/get-workspace";
import { dataItems } from "./data-items";
import { memberTasks, reviewTasks, testItems } from "./index-items";
import { proposalTasks, type Task } from "./proposal-items";
import { upcomingDates } from "./upcoming-dates";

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

export async function getToday(actor: Actor): Promise<TodayView> {
  authorise(actor, "read");
  const symbols = await launchedSymbols();
  const tasks: Task[] = [];
  const view: Pick<TodayView, "tests" | "data" | "dates"> = { tests: [], data: [], dates: [] };
  for (const symbol of symbols) {
    const index = await loadIndex(symbol);
    const check = checkIndex(basisOn(index, index.latest.date), index.latest);
    const reviews = await owedReviews(index);
    tasks.push(
      ...(await proposalTasks(actor, index)),
      ...(await memberTasks(actor, index, check)),
      ...reviewTasks(actor, index, reviews),
    );
    view.tests.push(...testItems(index, check));
    view.data.push(...(await dataItems(index, check)));
    view.dates.push(...(await upcomingDates(index, reviews)));
  }
  return {
    ...view,
    dates: view.dates.sort((left, right) => compareText(left.date, right.date)),
    mine: tasks.filter(({ mine }) => mine),
    others: tasks.filter(({ mine }) => !mine),
    indices: (await listIndices(actor)).filter(({ launched }) => launched),
    setup: await setupProgress(symbols.length > 0),
  };
}
