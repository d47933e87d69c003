import { counted, formatDate, formatNumber, listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { describeActionInFull } from "@/lib/engine/levels/describe-action";
import type { ReplayedDay } from "@/lib/engine/levels/replay";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { loadMarketAt } from "@/lib/server/market/versions/load-market";
import { findCloses } from "@/lib/server/record/indices/find-closes";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";

const MOST_CAUSES = 30;
/** Each older version of the data is a whole market to build. */
const MOST_VERSIONS = 3;
const MOST_CLOSES_A_DAY = 5;

function closeOn(security: Security | undefined, date: string): string {
  const quote = security?.lastClose(date);
  return quote?.date === date ? `$${formatNumber(quote.price, Math.max(2, quote.price.decimalPlaces()))}` : "none";
}

function correctedClose({ now, was }: { now: Security; was?: Security }, date: string): string {
  return `The close of ${now.symbolOn(date)} is ${closeOn(now, date)}, where the index had ${closeOn(was, date)}.`;
}

function causesOn(then: Market, { close, day }: ReplayedDay, eve: string): string[] {
  const { date } = close;
  const members = [
    ...new Set([
      ...close.index.positions.map(({ security }) => security),
      ...(day?.opening.actions ?? []).map(({ security }) => security),
    ]),
  ];
  const pairs = members.map((now) => ({ now, was: then.find(now.symbolOn(eve), eve) }));
  const prices = pairs.filter(({ now, was }) => closeOn(now, date) !== closeOn(was, date));
  const actionsOf = (security?: Security): string[] =>
    (security?.actions ?? []).filter(({ exDate }) => exDate > eve && exDate <= date).map(describeActionInFull);
  const actions = pairs.flatMap(({ now, was }) => {
    const [before, after] = [actionsOf(was), actionsOf(now)];
    const [gone, come] = [
      before.filter((each) => !after.includes(each)),
      after.filter((each) => !before.includes(each)),
    ];
    if (come.length > 0)
      return [
        `${listed(come)}${gone.length > 0 ? `, where the close took it that ${listed(gone)}` : ", which the close left out"}.`,
      ];
    return gone.length > 0 ? [`The close took it that ${listed(gone)}, which is no longer in the data.`] : [];
  });
  const closes =
    prices.length > MOST_CLOSES_A_DAY
      ? [`The closes of ${counted(prices.length, "member")} are new or corrected.`]
      : prices.map((pair) => correctedClose(pair, date));
  // A newcomer enters at its close of the day before.
  const entering = new Set(day?.opening.changes.flatMap(({ change }) => change.adds.map(({ symbol }) => symbol)));
  const entries = pairs.filter(
    ({ now, was }) => entering.has(now.symbolOn(eve)) && closeOn(now, eve) !== closeOn(was, eve),
  );
  return [
    ...entries.map((pair) => `${formatDate(eve)}: ${correctedClose(pair, eve)}`),
    ...[...closes, ...actions].map((cause) => `${formatDate(date)}: ${cause}`),
  ];
}

/** How the constituents' prices and actions differ from those that the first of these closes were made with. */
export async function findCauses(
  { record, market, dataVersion }: LoadedIndex,
  replayed: ReplayedDay[],
): Promise<string[]> {
  const rows = (
    await findCloses({ indexSymbol: record.symbol, from: replayed[0]?.close.date }, ["date", "dataVersion"])
  ).filter((row) => row.dataVersion !== dataVersion);
  const byDate = new Map(replayed.map((day) => [day.close.date, day]));
  const causes: string[] = [];
  for (const [version, closes] of [...groupBy(rows, (row) => row.dataVersion)].slice(0, MOST_VERSIONS)) {
    const { market: then } = await loadMarketAt(version);
    for (const { date } of closes) {
      const day = byDate.get(date);
      if (day && causes.length < MOST_CAUSES) causes.push(...causesOn(then, day, market.calendar.shift(date, -1)));
    }
  }
  return causes;
}
