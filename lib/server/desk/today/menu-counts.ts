import { correctionsAreChecked } from "@/lib/server/calculation/corrections/watch-corrections";
import { countUnread } from "@/lib/server/committee/notifications/own-notifications";
import { listByFamily } from "@/lib/server/decisions/families/list-by-family";
import { cachedUntilWrite } from "@/lib/server/market/versions/current-versions";
import type { MenuCounts } from "@/lib/views/desk/today";
import type { ShownVersion } from "@/lib/views/market/shown-version";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { getToday } from "./get-today";

async function countToday(actor: Actor): Promise<Pick<MenuCounts, "today" | "settled">> {
  // Asked first, since the worker may finish while Today is assembled.
  const settled = await cachedUntilWrite("corrections checked", correctionsAreChecked);
  return { today: (await getToday(actor)).mine.length, settled };
}

/** The counts that take no calculation. */
export async function quickCounts(actor: Actor): Promise<Pick<MenuCounts, "proposals" | "unread">> {
  const countOpen = async (): Promise<number> => (await listByFamily(actor, UNANNOUNCED)).length;
  return {
    proposals: await cachedUntilWrite(`open proposals ${actor.id}`, countOpen, actor.roles),
    unread: await countUnread(actor),
  };
}

export async function countForMenu(actor: Actor, { shown, latest }: ShownVersion): Promise<MenuCounts> {
  // A fault in one index must not take away the menu, and with it the way to fix the data.
  const { today, settled } = await countToday(actor).catch(() => ({ today: 0, settled: true }));
  return { ...(await quickCounts(actor)), today, settled: settled && shown === latest, dataVersion: shown };
}
