import { perProcess } from "@/lib/core/per-process";
import { correctionsAreChecked } from "@/lib/server/calculation/corrections/watch-corrections";
import { countUnread } from "@/lib/server/committee/notifications/own-notifications";
import { listByFamily } from "@/lib/server/decisions/families/list-by-family";
import { untilNextWrite } from "@/lib/server/platform/remember";
import type { MenuCounts } from "@/lib/views/desk/today";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { getToday, isTodayQuick } from "./get-today";

type Waiting = Pick<MenuCounts, "today" | "settled">;

const lastCounts = perProcess("waiting counts", () => new Map<string | null, number>());

async function countWaiting(actor: Actor, mayLag: boolean): Promise<Waiting> {
  const last = lastCounts.get(actor.id);
  if (mayLag && last !== undefined && !(await isTodayQuick())) return { today: last, settled: false };
  // Asked first, since the worker may finish while Today is assembled.
  const settled = await untilNextWrite("corrections checked", correctionsAreChecked);
  const today = (await getToday(actor)).mine.length;
  lastCounts.set(actor.id, today);
  return { today, settled };
}

/** Just after an import, Today takes a second or two. With `mayLag`, its count from before stands in meanwhile. */
export async function countForMenu(actor: Actor, mayLag = false): Promise<MenuCounts> {
  const countOpen = async (): Promise<number> => (await listByFamily(actor, UNANNOUNCED)).length;
  return {
    proposals: await untilNextWrite(`open proposals ${actor.id}`, countOpen, actor.roles),
    unread: await countUnread(actor),
    // A fault in one index must not take away the menu, and with it the way to mend the data.
    ...(await countWaiting(actor, mayLag).catch(() => ({ today: 0, settled: true }))),
  };
}
