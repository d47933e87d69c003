import type { Factor } from "@/lib/core/records";
import type { Security } from "../market/security";
import type { Superfactor } from "../rulebook/selection-schema";
import { nearnessToHigh, steadyMomentum, stockTurnover, type LookBack } from "./price-factors";

export interface OpenFactor {
  label: string;
  superfactor: Superfactor;
  lowerIsBetter?: true;
  read: (security: Security, back: LookBack) => number | null;
}

const imported =
  (factor: Factor): OpenFactor["read"] =>
  (security, { date }) =>
    security.factorOn(factor, date);

const overMarketCap =
  (factor: Factor): OpenFactor["read"] =>
  (security, { date }) => {
    const dollars = security.factorOn(factor, date);
    const marketCap = dollars === null ? null : security.marketCapOn(date);
    return dollars !== null && marketCap ? dollars / marketCap.toNumber() : null;
  };

export const SUPERFACTOR_NAMES: Record<Superfactor, string> = {
  priceMomentum: "Price momentum",
  earningsMomentum: "Earnings momentum",
  quality: "Quality",
  managementAction: "Management action",
  value: "Value",
};

export const OPEN_FACTORS: OpenFactor[] = [
  { superfactor: "priceMomentum", label: "Stock turnover", lowerIsBetter: true, read: stockTurnover },
  { superfactor: "priceMomentum", label: "Return over volatility", read: steadyMomentum },
  { superfactor: "priceMomentum", label: "Price over 52-week high", read: nearnessToHigh },
  { superfactor: "earningsMomentum", label: "Estimate changes", read: imported("estimate_changes") },
  { superfactor: "earningsMomentum", label: "Cash flow surprise", read: imported("cash_flow_surprise") },
  { superfactor: "earningsMomentum", label: "Estimate revisions", read: imported("estimate_revisions") },
  { superfactor: "quality", label: "Return on equity", read: imported("return_on_equity") },
  { superfactor: "quality", label: "Asset turnover", read: imported("asset_turnover") },
  { superfactor: "quality", label: "Free cash flow margin", read: imported("free_cash_flow_margin") },
  {
    superfactor: "managementAction",
    label: "Change in capital expenditure",
    lowerIsBetter: true,
    read: imported("capex_change"),
  },
  { superfactor: "managementAction", label: "Buybacks over market cap", read: overMarketCap("share_buybacks") },
  { superfactor: "managementAction", label: "Dividends over market cap", read: overMarketCap("dividends_paid") },
  { superfactor: "value", label: "Price to book", lowerIsBetter: true, read: imported("price_to_book") },
  { superfactor: "value", label: "Sales to enterprise value", read: imported("sales_to_enterprise_value") },
  { superfactor: "value", label: "Cash to equity", read: imported("cash_to_equity") },
];
