import { defined } from "@/lib/core/problems";
import type { Company } from "../market/company";
import { IPAVE_STORY, OFIN_STORY, WIDE_PRICES } from "../story";
import { TRADES } from "./trades";

const { adr, newListing, takeover, buyback, heldJump } = OFIN_STORY;
const { noRevenueShare, noFreeFloat, closelyHeld, partnership } = IPAVE_STORY;

interface Named {
  symbol: string;
  name: string;
}

function company({ symbol, name }: Named, noun: string, marketCap: number, price: number): Company {
  const { industry } = defined(
    TRADES.find((trade) => trade.noun === noun),
    `the trade ${noun}`,
  );
  return { symbol, name: `${name} Inc.`, industry, marketCap, price };
}

function financial(named: Named, marketCap: number, price: number, more: Partial<Company>): Company {
  const attributes = { exchange: "NASDAQ", ...more.attributes };
  return { ...company(named, "Capital", marketCap, price), pricedFrom: WIDE_PRICES.from, ...more, attributes };
}

function builder(named: Named, marketCap: number, price: number, differs: Company["attributes"]): Company {
  const attributes = { free_float: "0.9", us_revenue_share: "0.85", ...differs };
  return { ...company(named, "Cranes", marketCap, price), pricedFrom: WIDE_PRICES.infrastructureFrom, attributes };
}

/** The companies of the wide market that have a part in a story. */
export const CAST: Company[] = [
  financial(adr, 6.4, 28, { attributes: { type: "adr", country: "GB" } }),
  financial(newListing, 1.9, 23, { attributes: { listed_on: newListing.listedOn } }),
  financial(takeover, 0.5, 17, { takeover: { agreedOn: "2026-01-12", exDate: takeover.exDate, offer: 17 } }),
  financial(buyback, 8.8, 64, { shareChange: { from: buyback.from, factor: 0.97 } }),
  financial(heldJump, 3.3, 41, { shareChange: { from: heldJump.from, factor: 1.25 } }),
  ...noRevenueShare.map((named, at) => builder(named, 14 / (at + 1), 88 - 20 * at, { us_revenue_share: null })),
  builder(noFreeFloat, 5.5, 47, { free_float: null }),
  builder(closelyHeld, 9.1, 132, { free_float: "0.07" }),
  builder(partnership, 7.6, 35, { structure: "mlp" }),
];
