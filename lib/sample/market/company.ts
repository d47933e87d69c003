import type { MarketDate, Month } from "@/lib/core/market-date";
import type { Attributes, Flag } from "@/lib/core/records";

export interface Industry {
  icb: string;
  icbLegacy: string;
  sector: NonNullable<Attributes["sector"]>;
  /** Industries of one theme share a factor in their returns. */
  theme: string;
  tags: string[];
}

export const INDUSTRIES = {
  builder: {
    icb: "40202010",
    icbLegacy: "3728",
    sector: "Consumer Discretionary",
    theme: "housing",
    tags: ["us-housing"],
  },
  materials: { icb: "50101035", icbLegacy: "2353", sector: "Industrials", theme: "housing", tags: ["us-housing"] },
  climate: { icb: "50101025", icbLegacy: "2353", sector: "Industrials", theme: "housing", tags: ["us-housing"] },
  cement: { icb: "50101030", icbLegacy: "2353", sector: "Industrials", theme: "housing", tags: ["us-housing"] },
  mortgage: { icb: "30201025", icbLegacy: "8779", sector: "Financials", theme: "housing", tags: ["us-housing"] },
  /** In an eligible subsector, but not in housing. */
  roadworks: { icb: "50101035", icbLegacy: "2353", sector: "Industrials", theme: "industry", tags: [] },
  machinery: { icb: "50204000", icbLegacy: "2757", sector: "Industrials", theme: "industry", tags: [] },
  software: { icb: "10101015", icbLegacy: "9537", sector: "Technology", theme: "technology", tags: [] },
  bank: { icb: "30101010", icbLegacy: "8355", sector: "Financials", theme: "finance", tags: [] },
  medicine: { icb: "20103015", icbLegacy: "4577", sector: "Health Care", theme: "health", tags: [] },
  food: { icb: "45102020", icbLegacy: "3577", sector: "Consumer Staples", theme: "staples", tags: [] },
  power: { icb: "65101015", icbLegacy: "7535", sector: "Utilities", theme: "utilities", tags: [] },
} satisfies Record<string, Industry>;

/** The day on which each company has its stated price and size. */
export const SIZED_ON: MarketDate = "2026-02-27";

/** An invented company. Prices are per share of `SIZED_ON`, so that a split needs no second figure. */
export interface Company {
  symbol: string;
  name: string;
  industry: Industry;
  /** In billions of dollars. */
  marketCap: number;
  price: number;
  /** Other closes that its path must go through. */
  closes?: Record<MarketDate, number>;
  /** Shares traded on a usual day. Without it, a share of those outstanding. */
  dailyVolume?: number;
  /** Months with another usual day. */
  dailyVolumeIn?: Record<Month, number>;
  /** Where it differs from an American common stock with options, listed years ago. */
  attributes?: Partial<Omit<Attributes, "tags" | "flags">>;
  /** Where the vendor's history starts later than the sample's. */
  pricedFrom?: MarketDate;
  /** From that day, shares outstanding are multiplied by the factor. */
  shareChange?: { from: MarketDate; factor: number };
  flagged?: { from: MarketDate; flag: Flag };
  split?: { exDate: MarketDate; ratio: number };
  specialDividend?: { exDate: MarketDate; amount: number };
  /** For cash. From the day it is agreed, the stock trades just under the offer. */
  takeover?: { agreedOn: MarketDate; exDate: MarketDate; offer: number };
}
