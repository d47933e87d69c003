import { readFileSync } from "node:fs";
import { Decimal } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { attempt, type RefusalView } from "@/lib/core/problems";
import type { Assumptions } from "@/lib/core/records";
import type { Basis } from "@/lib/engine/basis";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { inventMarket, type Invented, type Setting } from "./invent-market";

export const HGX_TEXT = readFileSync(new URL("../../rulebooks/hgx.yaml", import.meta.url), "utf8");
export const HGX = parseRulebook(HGX_TEXT, "hgx.yaml");
export const EDITIONS = { 2018: editionOn(HGX, "2019-01-02"), 2021: editionOn(HGX, "2022-01-03") };

/** Outside any freeze. The 2021 edition ranks as of Monday 30 June, against Tuesday 31 December. */
export const THURSDAY_10_JULY = "2025-07-10";

export interface Scene extends Setting {
  edition?: keyof typeof EDITIONS;
  assumptions?: Assumptions;
}

export function inventBasis(stocks: Invented[], { edition = 2021, assumptions = {}, ...setting }: Scene = {}): Basis {
  return { market: inventMarket(stocks, setting), edition: EDITIONS[edition], assumptions };
}

/** Members hold their shares outstanding, unless they are given with index shares. */
export function indexOf(
  { market }: Basis,
  members: Invented[] | Record<string, number>,
  date: MarketDate = THURSDAY_10_JULY,
): IndexOnDate {
  const held = Array.isArray(members) ? members.map(({ symbol }) => [symbol, null] as const) : Object.entries(members);
  const positions = held.map(([symbol, shares]) => {
    const security = market.require(symbol, date);
    return { security, indexShares: shares === null ? security.sharesOn(date)! : new Decimal(shares) };
  });
  return { date, positions, baselineCount: positions.length };
}

export function refusalOf(calculate: () => unknown): RefusalView {
  const outcome = attempt(calculate);
  if (outcome.ok) throw new Error("It was not refused.");
  return outcome.refusal;
}

export function bySymbol<Row extends { symbol: string }, Key extends keyof Row>(
  rows: Row[],
  key: Key,
): Record<string, Row[Key]> {
  return Object.fromEntries(rows.map((row) => [row.symbol, row[key]]));
}
