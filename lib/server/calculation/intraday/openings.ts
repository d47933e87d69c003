import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { isRefusal } from "@/lib/core/problems";
import { hoursOn } from "@/lib/engine/intraday/hours";
import {
  marketOpening,
  openingConstituents,
  type IndexOpening,
  type MarketOpening,
} from "@/lib/engine/intraday/opening";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { loadCalendar } from "@/lib/server/market/versions/load-calendar";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { closeOn } from "@/lib/server/record/indices/find-closes";
import { listCessations, listIndexStates } from "@/lib/server/record/indices/index-rows";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { openIndex } from "../closes/open-index";
import type { DaySummary, IndexSummary } from "./day-summary";

export interface Opener {
  symbol: string;
  rehearsal: boolean;
  version: number;
}

/** The launched indices, by the day on which each next opens. One that has ceased opens no more. */
export async function openersByDate(): Promise<Map<MarketDate, Opener[]>> {
  const calendar = await loadCalendar();
  const indices = await listIndexStates();
  const cessations = await listCessations();
  const opensOn = ({ closedThrough }: { closedThrough: MarketDate }): MarketDate => calendar.shift(closedThrough, 1);
  const running = indices.filter(
    (index) =>
      !cessations.some(({ indexSymbol, effective }) => indexSymbol === index.symbol && effective <= opensOn(index)),
  );
  return groupBy(
    running.map(({ symbol, rehearsal, version, closedThrough }) => ({ symbol, rehearsal, version, closedThrough })),
    opensOn,
  );
}

/** All that the openings depend on. */
export async function basisOf(openers: Opener[]): Promise<string> {
  return [await latestDataVersion(), ...openers.map(({ symbol, version }) => `${symbol}:${version}`)].join(" ");
}

export interface Openings extends Pick<DaySummary, "earlyClose" | "leftOut"> {
  market: MarketOpening;
  indices: IndexOpening[];
  summaries: Record<string, IndexSummary>;
  basis: string;
}

async function open(symbol: string, date: MarketDate): Promise<[IndexOpening, IndexSummary] | string> {
  const index = await loadIndex(symbol);
  const rule = editionOn(index.rules.rulebook, date).intraday;
  if (!rule) return "Its rulebook publishes it only at the close.";
  const opening = await openIndex(index);
  if (opening.date !== date) return "It has been closed for this day.";
  const { price } = await closeOn(symbol, index.record.closedThrough, ["price"]);
  const hours = hoursOn(rule, index.market.calendar, date);
  const members = openingConstituents(opening.index.positions, date);
  const { name, rehearsal } = index.heading;
  return [
    { symbol, hours, divisor: opening.divisor.toString(), members },
    { name, rehearsal, members: members.length, previousClose: price, hours, range: null, latest: null },
  ];
}

/** One index that cannot open is left out with its reason, and does not hold back the others. */
export async function calculateOpenings(date: MarketDate, openers: Opener[]): Promise<Openings> {
  const basis = await basisOf(openers);
  const { market } = await loadMarket();
  const openings: Openings = {
    market: marketOpening(market, date),
    earlyClose: market.calendar.earlyClose(date),
    indices: [],
    summaries: {},
    leftOut: [],
    basis,
  };
  for (const { symbol } of openers) {
    const opened = await open(symbol, date).catch((error: unknown) => {
      if (isRefusal(error)) return error.message;
      throw error;
    });
    if (typeof opened === "string") {
      openings.leftOut.push({ symbol, reason: opened });
      continue;
    }
    openings.indices.push(opened[0]);
    openings.summaries[symbol] = opened[1];
  }
  return openings;
}
