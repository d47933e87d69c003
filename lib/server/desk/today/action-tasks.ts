import { counted, formatDate, formatDay, formatPercent, listed, nameAndSymbol } from "@/lib/core/format";
import { addDays } from "@/lib/core/market-date";
import { OPTION_NAMES } from "@/lib/engine/levels/choices";
import { otherSecurity } from "@/lib/engine/levels/treatments";
import { actionsBetween } from "@/lib/engine/market/actions-by-day";
import { ACTIONS_WITHIN_DAYS, haltedConstituents } from "@/lib/server/calculation/closes/upcoming-actions";
import { findLedgerLines } from "@/lib/server/record/indices/find-closes";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadProposals } from "@/lib/server/record/proposals/proposal-records";
import { address } from "@/lib/views/addresses";
import { closeAddress } from "@/lib/views/calculation/closes";
import { treatmentAddress, type Inbox } from "@/lib/views/calculation/corporate-actions";
import type { Task, TodayItem } from "@/lib/views/desk/today";
import { OPEN } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { inboxOf } from "../pages/get-inbox";

/** In trading days: how far ahead a choice is asked for, how long a default stays in view, and how long a halt may run. */
const [CHOICE_AHEAD, DEFAULT_SHOWN, LONG_HALT] = [15, 5, 5];

const isLongHalt = ({ days, flagged }: { days: number; flagged: boolean }): boolean => flagged || days >= LONG_HALT;

function choiceTasks(actor: Actor, { market, heading }: LoadedIndex, { actions }: Pick<Inbox, "actions">): Task[] {
  const horizon = market.calendar.shift(heading.today, CHOICE_AHEAD);
  return actions
    .filter(({ basis, proposal, mayChoose, date }) => basis === "default" && !proposal && mayChoose && date <= horizon)
    .map(({ indexSymbol, security, action, description, date, option }) => ({
      key: `choice ${indexSymbol} ${date} ${description}`,
      mine: can(actor, "propose"),
      tone: "accent",
      tag: "To decide",
      title: `${indexSymbol}: ${description}`,
      detail: `Unless a choice is announced before ${formatDay(date)}, the default applies${option ? `: ${OPTION_NAMES[option].toLowerCase()}` : ""}.`,
      href: treatmentAddress(indexSymbol, security.symbol, action),
      action: "See the options",
    }));
}

function haltTasks(actor: Actor, { heading: { symbol } }: LoadedIndex, { halted }: Pick<Inbox, "halted">): Task[] {
  const long = halted.filter((member) => !member.proposal && isLongHalt(member));
  const [first] = long;
  if (!first) return [];
  const common = {
    key: `halted ${symbol}`,
    mine: can(actor, "propose"),
    tone: "near",
    tag: "Halted",
    action: "See the options",
  } as const;
  if (long.length > 1) {
    const detail = `${listed(
      long.map(({ security }) => security.symbol),
      "and",
      8,
    )} stand at their last prices.`;
    return [
      {
        ...common,
        title: `${counted(long.length, "constituent")} of ${symbol} are not trading`,
        detail,
        href: closeAddress.inbox(symbol),
      },
    ];
  }
  const { security, lastClose, weight } = first;
  const detail = `It weighs ${formatPercent(weight)}${lastClose ? `, and last closed on ${formatDate(lastClose)}` : ""}.`;
  return [
    {
      ...common,
      title: `${nameAndSymbol(security)} is not trading, and is in ${symbol}`,
      detail,
      href: treatmentAddress(symbol, security.symbol, null),
    },
  ];
}

export async function defaultNotes(indices: LoadedIndex[]): Promise<TodayItem[]> {
  const since = new Map(
    indices.map(({ market, record }) => [record.symbol, market.calendar.shift(record.closedThrough, -DEFAULT_SHOWN)]),
  );
  const lines = await findLedgerLines({ byDefault: true, after: [...since.values()].sort()[0] });
  return lines
    .filter(({ indexSymbol, date }) => date > (since.get(indexSymbol) ?? date))
    .map(({ id, indexSymbol, date, description }) => ({
      key: `default ${id}`,
      tone: "plain",
      tag: "By default",
      title: `${indexSymbol} took a default on ${formatDay(date)}`,
      detail: `${description}.`,
      href: closeAddress.day(indexSymbol, date),
      action: "Open",
    }));
}

/** Where a rulebook adds spun-off companies, one that began to trade too late for that is offered as an addition. */
async function lateChildTasks(actor: Actor, index: LoadedIndex): Promise<Task[]> {
  const { market, latest, record } = index;
  const basis = basisOn(index, latest.date);
  if (basis.edition.levels.spinOff !== "add-child" || !basis.edition.replacement || !can(actor, "read-pending"))
    return [];
  const members = new Set(latest.positions.map(({ security }) => security));
  const late = actionsBetween(market, addDays(latest.date, -ACTIONS_WITHIN_DAYS), latest.date).flatMap(
    ({ security, action }) => {
      const child =
        action.action === "spin_off" &&
        members.has(security) &&
        action.exDate > record.launchedOn &&
        otherSecurity(basis, action);
      const isLate =
        child && child.isListedOn(latest.date) && !child.lastClose(market.calendar.onOrAfter(action.exDate));
      return isLate && !members.has(child) ? [{ child, action }] : [];
    },
  );
  if (late.length === 0) return [];
  const proposals = await loadProposals({ indexSymbol: record.symbol, state: [...OPEN, "rejected"] });
  const dealtWith = proposals.flatMap(({ content }) => content.result.change.adds.map(({ id }) => market.byId(id)));
  return late
    .filter(({ child }) => !dealtWith.includes(child))
    .map(({ child, action }) => ({
      key: `child ${record.symbol} ${child.id}`,
      mine: can(actor, "propose"),
      tone: "accent",
      tag: "To decide",
      title: `${nameAndSymbol(child.refOn(latest.date))} has begun to trade, and may join ${record.symbol}`,
      detail: `${action.symbol} spun it off on ${formatDate(action.exDate)}, when it had no close.`,
      href: address.propose(record.symbol, { add: child.symbolOn(latest.date) }),
      action: "Propose it",
    }));
}

export async function actionTasks(actor: Actor, indices: LoadedIndex[]): Promise<Task[]> {
  const tasks: Task[] = [];
  for (const index of indices) {
    const mayAsk =
      basisOn(index, index.latest.date).edition.maintenance.committeeChooses.length > 0 ||
      haltedConstituents(index).some(isLongHalt);
    const inbox = mayAsk ? await inboxOf(actor, [index]) : { actions: [], halted: [] };
    tasks.push(
      ...choiceTasks(actor, index, inbox),
      ...haltTasks(actor, index, inbox),
      ...(await lateChildTasks(actor, index)),
    );
  }
  return tasks;
}
