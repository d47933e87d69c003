import { counted, formatDate, formatDay, formatNumber } from "@/lib/core/format";
import { addDays } from "@/lib/core/market-date";
import type { Market } from "../market/market";
import { closeCounts } from "../market/price-store";
import type { Defect } from "./defect";
import type { History } from "./history";
import { during } from "./wording";

const NEIGHBOURS = 5;
/** Under this many securities, a day that most of them miss is no sign of a cut-off file. */
const FEWEST_FOR_A_CROWD = 10;

export interface ThinDay {
  priced: number;
  usual: number;
}

/** The days, by number, that have under half as many closes as the days before them. */
export function thinDays({ prices }: Market): Map<number, ThinDay> {
  const counts = closeCounts(prices);
  const thin = new Map<number, ThinDay>();
  counts.forEach((priced, day) => {
    const before = counts.slice(Math.max(0, day - NEIGHBOURS), day).sort();
    const usual = before[before.length >> 1] ?? 0;
    if (usual >= FEWEST_FOR_A_CROWD && priced * 2 < usual) thin.set(day, { priced, usual });
  });
  return thin;
}

export function missingDays({ gaps, dates }: Market, thin: Map<number, ThinDay>): Defect[] {
  const onDay = (date: string, describe: () => string): Defect => ({
    kind: "missing-day",
    security: null,
    from: date,
    through: date,
    remedy: { enter: "file" },
    describe,
  });
  return [
    ...gaps.map((date) =>
      onDay(date, () => `There are no prices at all on ${formatDay(date)}, though the market was open.`),
    ),
    ...dates.flatMap((date, day) => {
      const { priced = 0, usual } = thin.get(day) ?? {};
      if (!usual) return [];
      const found = `Only ${formatNumber(priced)} of the usual ${formatNumber(usual)} closes`;
      return onDay(date, () => `${found} are there on ${formatDay(date)}. The day's file may be cut off.`);
    }),
  ];
}

/** Days of its listing on which the rest of the market has prices and it has none. */
export function missingCloses(history: History, thin: Map<number, ThinDay>): Defect[] {
  const { security, market, priced } = history;
  const { leaving } = security;
  const end = leaving ? security.dayNumber(addDays(leaving.exDate, -1)) + 1 : market.dates.length;
  // Nearly all have a close on every day.
  if (priced.at(-1) === end - 1 && priced[0] === end - priced.length) return [];
  const defects: Defect[] = [];
  priced.forEach((day, position) => {
    const next = priced[position + 1];
    if ((next ?? end) <= day + 1) return;
    const days = Array.from({ length: (next ?? end) - day - 1 }, (_, at) => day + 1 + at).filter((at) => !thin.has(at));
    const [first, last] = [days[0], days.at(-1)];
    if (first === undefined || last === undefined) return;
    const [from, through] = [history.date(first), history.date(last)];
    const length = counted(days.length, "trading day");
    const hasStopped = next === undefined && !leaving;
    defects.push({
      kind: "missing-closes",
      security,
      from,
      through,
      remedy: { enter: "closes" },
      describe: () =>
        hasStopped
          ? `It has had no close since ${formatDate(history.date(day))}, for ${length}, and no delisting is recorded.`
          : `It has no close ${during(from, through)}${days.length > 1 ? `, ${length}` : ""}, so the one before is carried.`,
    });
  });
  return defects;
}
