import { Decimal } from "@/lib/core/decimal";
import { counted, formatDate, formatPercent, formatPoints, signed } from "@/lib/core/format";
import { addMonths, later, type MarketDate } from "@/lib/core/market-date";
import { cachedOn } from "@/lib/engine/cache";
import {
  compareWithMarket,
  marketReturn,
  profileMarket,
  type MarketProfile,
} from "@/lib/engine/composition/against-market";
import { weigh } from "@/lib/engine/composition/weigh";
import { findCloses } from "@/lib/server/record/indices/find-closes";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { Drafted } from "./proposal-papers";

async function indexReturn({ record }: LoadedIndex, from: MarketDate): Promise<Decimal | null> {
  const [start, end] = await findCloses({ indexSymbol: record.symbol, on: [from, record.closedThrough] }, [
    "date",
    "price",
    "total",
    "net",
  ]);
  return start && end ? new Decimal(end.price).div(start.price).minus(1) : null;
}

/** Each index's return over its last month, its share of the market, and where its sectors differ most. */
export async function marketPaper(indices: LoadedIndex[]): Promise<Drafted[]> {
  if (indices.length === 0) return [];
  const rows: string[][] = [];
  let ahead = 0;
  let compared = 0;
  for (const index of indices) {
    const { market, record, latest } = index;
    // Indices that stand at the same close share the work on the whole market.
    const profileOn = (date: MarketDate): MarketProfile =>
      cachedOn(market, ["profile", date], () => profileMarket(market, date));
    const to = latest.date;
    const from = later(record.launchedOn, market.calendar.onOrBefore(addMonths(to, -1)));
    const own = await indexReturn(index, from);
    const whole = own && cachedOn(market, ["return", from, to], () => marketReturn(profileOn(from), from, to));
    const { coverage, tilt } = compareWithMarket(weigh(latest.positions, to), profileOn(to));
    compared += Number(Boolean(whole));
    ahead += Number(Boolean(own && whole && own.gt(whole)));
    rows.push([
      record.symbol,
      tilt ? `${tilt.sector}: ${formatPercent(tilt.index, 0)}, against ${formatPercent(tilt.market, 0)}` : "–",
      `${formatDate(from)} to ${formatDate(to)}`,
      ...[own, whole].map((change) => (change ? signed(formatPercent(change)) : "–")),
      own && whole ? signed(formatPoints(own.minus(whole))) : "–",
      coverage ? formatPercent(coverage) : "–",
    ]);
  }
  return [
    {
      key: "market",
      paper: {
        kind: "market",
        title: `The ${indices.length > 1 ? "indices against their" : "index against its"} market`,
        paragraphs: [
          compared > 0
            ? `${ahead} of ${counted(compared, "index", "indices")} did better than the market over the last month, or since launch.`
            : "No index has been closed beyond its launch, so there are no returns to compare yet.",
          "The market is every listed security in the data that has a market cap, weighted by it. Returns are price returns. Sector weights leave out securities with no sector.",
        ],
        tables: [
          {
            label: "Against the market",
            columns: [
              "Index",
              "Sector furthest from the market",
              "Period",
              "Index return",
              "Market return",
              "Points ahead",
              "Share of market cap",
            ],
            textColumns: 2,
            rows,
          },
        ],
        href: "/indices",
        proposals: [],
      },
    },
  ];
}
