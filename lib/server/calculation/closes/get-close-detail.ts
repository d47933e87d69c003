import { formatDay } from "@/lib/core/format-date";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { CarriedPrice } from "@/lib/engine/levels/close-exceptions";
import type { Movers } from "@/lib/engine/levels/movers";
import { dateField } from "@/lib/records/input-fields";
import { database } from "@/lib/server/platform/database/client";
import { validate } from "@/lib/server/platform/validate";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { levelsThrough } from "@/lib/server/record/published/published-levels";
import type { AcceptedExceptions, CloseDay, CloseDetail } from "@/lib/views/calculation/closes";
import { authorise, type Actor } from "@/lib/workflow/roles";

export async function closeDetail(indexSymbol: string, date: MarketDate): Promise<CloseDetail> {
  const [close, before] = await database().dailyClose.findMany({
    where: { indexSymbol, date: { lte: date } },
    omit: { record: true, checks: true },
    orderBy: { date: "desc" },
    take: 2,
  });
  if (close?.date !== date)
    throw new Refusal("not-found", `${indexSymbol} has no close on ${formatDay(date)}. Choose a day from its history.`);
  const lines = await database().ledgerLine.findMany({ where: { indexSymbol, date }, orderBy: { id: "asc" } });
  const { price, total, net, divisor, carried, movers, accepted } = close;
  return {
    date,
    price,
    total,
    net,
    divisor,
    previous: before?.price ?? null,
    adjustments: lines.map(({ description }) => description),
    carried: JSON.parse(carried) as CarriedPrice[],
    movers: movers === null ? null : (JSON.parse(movers) as Movers),
    accepted: accepted === null ? null : (JSON.parse(accepted) as AcceptedExceptions),
  };
}

export async function getCloseDay(actor: Actor, symbol: string, day: string): Promise<CloseDay> {
  authorise(actor, "read");
  const date = validate(dateField, day);
  const { heading, market } = await loadIndex(symbol);
  const close = await closeDetail(heading.symbol, date);
  const [level] = await levelsThrough(heading.symbol, date, date);
  return {
    index: heading,
    close,
    restatedFrom: level?.restatedFrom ?? [],
    before: date > heading.launchedOn ? market.calendar.shift(date, -1) : null,
    after: date < heading.closedThrough ? market.calendar.shift(date, 1) : null,
  };
}
