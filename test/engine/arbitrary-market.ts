import fc from "fast-check";
import { Decimal } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { attempt } from "@/lib/core/problems";
import type { ActionRow, HoldingRow, MarketTable, SecurityRow } from "@/lib/core/records";
import { changeConstituents } from "@/lib/engine/changes/change-constituents";
import { positionsFromHoldings, resolveHoldings } from "@/lib/engine/changes/read-holdings";
import { previewDates, rebalance } from "@/lib/engine/changes/rebalance";
import { checkIndex } from "@/lib/engine/checks/check-index";
import { holdComposition } from "@/lib/engine/levels/hold-composition";
import { Market } from "@/lib/engine/market/market";
import { rankCandidates } from "@/lib/engine/replacement/candidate-ranking";
import { EDITIONS } from "./invent-index";
import {
  action,
  alike,
  calendar,
  priceRows,
  priceTable,
  securityRows,
  type Invented,
  type PriceRow,
} from "./invent-market";

export const [FIRST_DAY, LAST_DAY] = ["2025-06-30", "2025-07-18"];
const MEMBERS = 17;

export interface World {
  edition: keyof typeof EDITIONS;
  securities: SecurityRow[];
  prices: PriceRow[];
  actions: ActionRow[];
  holdings: HoldingRow[];
}

export const days = fc.constantFrom(...calendar.between("2025-07-01", LAST_DAY));
// Few distinct values, so that ties are common.
const close = fc.constantFrom(7, 10, 21.37, 30);
const shares = fc.constantFrom(9e6, 100e6, 100e6, 133e6, 700e6);

const traits = fc.record({
  closes: fc.tuple(close, close, fc.option(close)),
  counts: fc.tuple(shares, fc.option(shares)),
  movesOn: days,
  volume: fc.constantFrom(100_000, 100_000, 200_000, 27_000),
  issuer: fc.constantFrom(null, null, null, "Alder", "Birch"),
  icb: fc.constantFrom("40202010", "50101030"),
  country: fc.constantFrom("US", "US", "US", "US", "US", "IE"),
  change: fc.constantFrom<Partial<Invented>>({}, { flags: ["pending-deal"] }, { options: "no" }, { exchange: "OTC" }),
  event: fc.constantFrom<[ActionRow["action"], Parameters<typeof action>[3]?] | null>(
    null,
    ["split", { ratio: "1:3" }],
    ["stock_dividend", { ratio: "0.07" }],
    ["dividend", { amount: 0.31 }],
    ["special_dividend", { amount: 1 }],
    ["rights", { ratio: "1:3", amount: 8 }],
    ["spin_off", { ratio: "1:7", amount: 1, other: "M24" }],
    ["symbol_change"],
  ),
  exDate: days,
});

/** 24 securities, of which 17 are held. Prices, counts, attributes and symbols all change during July. */
export const worlds: fc.Arbitrary<World> = fc
  .tuple(fc.constantFrom(2018, 2021), fc.array(traits, { minLength: 24, maxLength: 24 }), days, fc.boolean())
  .map(([edition, all, leavesOn, byWeight]) => {
    const actions = [action(leavesOn, "M01", "merger", { ratio: "0.5", other: "M02" })];
    const stocks = alike(24).map(({ symbol }, position): Invented => {
      const { closes, counts, movesOn, change, event, exDate, ...attributes } = all[position]!;
      if (event && position > 1 && position < 23)
        actions.push(action(exDate, symbol, event[0], event[1] ?? { other: `${symbol}X` }));
      return {
        symbol,
        ...attributes,
        close: { "": closes[0], "2025-03-03": closes[1], [movesOn]: closes[2] },
        shares: { "": counts[0], [movesOn]: counts[1] },
        changes: { [exDate]: change },
      };
    });
    const renamed = (row: PriceRow) =>
      actions.find((each) => each.action === "symbol_change" && each.symbol === row.symbol && each.exDate <= row.date);
    const prices = priceRows([...stocks, { symbol: "TICK" }], { from: "2024-12-30", to: LAST_DAY })
      .filter(({ symbol, date }) => symbol !== "M01" || date < leavesOn)
      .map((row) => ({ ...row, symbol: renamed(row)?.otherSymbol ?? row.symbol }));
    const holdings = alike(MEMBERS).map(({ symbol }) => ({
      symbol,
      indexShares: byWeight ? null : "70000001",
      weight: byWeight ? "0.0588" : null,
    }));
    return { edition, securities: securityRows(stocks), prices, actions, holdings };
  });

function tablesOf({ securities, prices, actions }: World): MarketTable[] {
  return [
    { kind: "securities", rows: securities },
    { kind: "prices", prices: priceTable(prices) },
    { kind: "actions", rows: actions },
  ];
}

/** What `review`, `replace`, `check` and `levels` work out on one day. */
export function calculateAll(world: World, date: MarketDate, tables = tablesOf(world)) {
  const basis = { market: new Market(tables), edition: EDITIONS[world.edition], assumptions: {} };
  const positionsOn = (on: MarketDate) =>
    positionsFromHoldings(basis, resolveHoldings(basis.market, world.holdings, on).held, on);
  const index = { date, positions: positionsOn(date), baselineCount: MEMBERS };
  const members = index.positions.map(({ security }) => security);
  const removed = basis.market.require("M01", date);
  const walk = rankCandidates(basis, index, removed);
  const { levels, ledger } = holdComposition(() => basis, positionsOn(FIRST_DAY), {
    from: FIRST_DAY,
    to: date,
    base: new Decimal(1000),
  });
  return {
    review: attempt(() => rebalance(basis, { members, dates: previewDates(basis, date), baselineCount: MEMBERS })),
    walk,
    replace: changeConstituents(
      basis,
      index,
      removed,
      walk.selected ? basis.market.require(walk.selected, date) : null,
    ),
    check: checkIndex(basis, index),
    levels,
    ledger,
  };
}
