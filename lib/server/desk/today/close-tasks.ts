import { capitalise, counted, formatDate, formatDay, listed, nameAndSymbol } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { heldCounts } from "@/lib/server/calculation/closes/get-close-desk";
import { outstandingCorrections } from "@/lib/server/calculation/corrections/watch-corrections";
import { storedStop } from "@/lib/server/record/indices/index-rows";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import { holdsInForce } from "@/lib/server/record/published/published-levels";
import { address } from "@/lib/views/addresses";
import { closeAddress, describeCorrection } from "@/lib/views/calculation/closes";
import type { Task, TodayItem } from "@/lib/views/desk/today";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { actionTasks, defaultNotes } from "./action-tasks";

/** One task where several indices have the same trouble, as all do on a day without prices. */
function together(tasks: (Task & { symbol: string })[], title: (count: string) => string): Task[] {
  const [first] = tasks;
  if (!first || tasks.length <= 2) return tasks;
  const symbols = listed(
    tasks.map(({ symbol }) => symbol),
    "and",
    12,
  );
  const detail = `${symbols}. In ${first.symbol}: ${first.detail}`;
  return [{ ...first, title: title(counted(tasks.length, "index", "indices")), detail, href: closeAddress.board }];
}

function stopTasks(actor: Actor, indices: LoadedIndex[]): Task[] {
  const stopped = indices.flatMap(({ record }) => {
    const stop = storedStop(record);
    return stop ? [{ symbol: record.symbol, stop }] : [];
  });
  return [...groupBy(stopped, ({ stop }) => stop.date)].flatMap(([date, those]) =>
    together(
      those.map(({ symbol, stop }) => ({
        symbol,
        key: `stop ${symbol}`,
        mine: can(actor, "close"),
        tone: "breach",
        tag: "Close stopped",
        title: `${symbol} is not closed for ${formatDay(date)}`,
        detail: stop.doubts.map(({ message }) => message).join(" ") || stop.message,
        href: closeAddress.desk(symbol),
        action: "Look",
      })),
      (count) => `${count} are not closed for ${formatDay(date)}`,
    ),
  );
}

async function correctionTasks(actor: Actor): Promise<Task[]> {
  const proposed = await findProposals({ kind: "restatement", state: UNANNOUNCED });
  // One that is proposed has its proposal's task; but that it is must not show to everyone.
  const inHand = can(actor, "read-pending") ? proposed.map(({ indexSymbol }) => indexSymbol) : [];
  const open = [...(await outstandingCorrections())].filter(([symbol]) => !inHand.includes(symbol));
  return together(
    open.map(([symbol, summary]) => ({
      symbol,
      key: `correction ${symbol}`,
      mine: can(actor, "propose"),
      tone: "near",
      tag: "Correction",
      title: `Corrected data changes published levels of ${symbol}`,
      detail: describeCorrection(summary),
      href: address.motion(symbol, "restatement"),
      action: "See the levels",
    })),
    (count) => `Corrected data changes published levels of ${count}`,
  );
}

async function holdTasks(actor: Actor): Promise<Task[]> {
  return (await holdsInForce()).map(({ indexSymbol, kind, fromDate, reason }) => ({
    key: `hold ${indexSymbol}`,
    mine: can(actor, "hold-publication"),
    tone: "near",
    tag: capitalise(kind),
    title: `Levels of ${indexSymbol} from ${formatDate(fromDate)} are withheld from the public`,
    detail: reason,
    href: closeAddress.desk(indexSymbol),
    action: "Open",
  }));
}

async function countNotes(index: LoadedIndex): Promise<TodayItem[]> {
  const { symbol } = index.record;
  const held = await heldCounts(index);
  const [first] = held;
  if (!first) return [];
  const alone = held.length === 1;
  return [
    {
      key: `held ${symbol}`,
      tone: "plain",
      tag: "Held",
      title: alone
        ? `The share count of ${nameAndSymbol(first)} is on hold in ${symbol}`
        : `${held.length} share counts are on hold in ${symbol}`,
      detail: alone
        ? `${first.why}.`
        : `${listed(
            held.map((each) => each.symbol),
            "and",
            8,
          )}.`,
      href: `${closeAddress.desk(symbol)}#held`,
      action: "Open",
    },
  ];
}

/** What the daily close, corporate actions and corrections ask of people. */
export async function closeTasks(actor: Actor, indices: LoadedIndex[]): Promise<Task[]> {
  return [
    ...stopTasks(actor, indices),
    ...(await correctionTasks(actor)),
    ...(await holdTasks(actor)),
    ...(await actionTasks(actor, indices)),
  ];
}

/** What the close has done or held by itself, which waits for nobody. */
export async function closeNotes(indices: LoadedIndex[]): Promise<TodayItem[]> {
  const notes = await defaultNotes(indices);
  for (const index of indices) notes.push(...(await countNotes(index)));
  return notes;
}
