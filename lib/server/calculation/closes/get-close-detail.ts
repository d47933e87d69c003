import { formatDay } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { dateField } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import { findCloses, findLedgerLines, LEVEL_COLUMNS } from "@/lib/server/record/indices/find-closes";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { levelsThrough } from "@/lib/server/record/published/published-levels";
import type { CloseDay, CloseDetail } from "@/lib/views/calculation/closes";
import { authorise, type Actor } from "@/lib/workflow/roles";

export async function closeDetail(indexSymbol: string, date: MarketDate): Promise<CloseDetail> {
  const [close, before] = await findCloses({ indexSymbol, through: date, latest: 2 }, [
    "date",
    ...LEVEL_COLUMNS,
    "carried",
    "movers",
    "accepted",
  ]);
  if (close?.date !== date)
    throw new Refusal("not-found", `${indexSymbol} has no close on ${formatDay(date)}. Choose a day from its history.`);
  const lines = await findLedgerLines({ indexSymbol, on: [date] });
  return { ...close, previous: before?.price ?? null, adjustments: lines.map(({ description }) => description) };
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
