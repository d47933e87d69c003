import { addDays } from "@/lib/core/market-date";
import type { PriceTable } from "@/lib/core/records";
import { headingKey, UNADJUSTED_CLOSE, understand } from "../header/vocabulary";
import { Fault, quoted } from "../report";
import type { Sheet } from "../sheet";

const REMEDY =
  "Closes must be as traded. Use these only from after the last split or other adjustment, or get unadjusted ones.";

/** How the source has altered its closes, going by the columns that it ships. Null where they are as traded. */
function adjustmentOf(sheet: Sheet, { blocks }: PriceTable): { message: string; certain: boolean } | null {
  const { headings } = sheet.plan;
  const has = (...keys: string[]): boolean => keys.every((key) => headings.has(key));
  const certainly = (message: string): { message: string; certain: true } => ({ message, certain: true });
  const close = quoted(sheet.heading("close"));
  if (understand(sheet.heading("close"))?.sense === "adjusted_close") {
    return certainly(`The closes come from ${close}, so they are adjusted for later splits and dividends.`);
  }
  // Tiingo, Alpha Vantage and Polygon's daily files give the traded close.
  const traded = ["splitfactor", "splitcoefficient", "splitratio", "windowstart"];
  if (traded.some((key) => headings.has(key)) || UNADJUSTED_CLOSE.test(headingKey(sheet.heading("close")))) return null;
  if (has("adjclose") || has("closeclosepriceadjustedforsplits"))
    return certainly(`These are Yahoo's columns, where even ${close} is adjusted for later splits.`);
  if (has("stocksplits")) {
    return certainly(
      "These are the columns of yfinance, whose closes are adjusted for later splits and dividends. Its dividends and splits are left out.",
    );
  }
  if (has("close/last"))
    return certainly("These are Nasdaq.com's columns, whose closes are adjusted for later splits.");
  if (has("price", "vol", "open") || has("zuletzt", "vol"))
    return certainly("These are Investing.com's columns, whose closes are adjusted for later splits.");
  if (
    has("per", "openint") ||
    has("zamkniecie") ||
    (has("open") && blocks.some(({ volume }) => volume.some((shares) => shares % 1 > 0)))
  ) {
    return certainly(
      "The columns and volumes are like Stooq's, whose closes are adjusted for later splits and dividends.",
    );
  }
  if (!has("open", "high", "low") || blocks.length < 2) return null;
  const message =
    "The file does not say whether its closes are adjusted for later splits and dividends, as those of Stooq, Yahoo and most other histories are.";
  return { message, certain: false };
}

/** Warns if the closes are adjusted, or may be. Returns true if they certainly are. */
export function warnOfAdjustment(sheet: Sheet, prices: PriceTable): boolean {
  const adjustment = adjustmentOf(sheet, prices);
  if (adjustment) sheet.report.warnings.add({ column: "close" }, new Fault(adjustment.message, REMEDY));
  return adjustment?.certain ?? false;
}

/** A weekly or monthly bar often bears the date of its first day and the close of its last. */
export function refuseLongBars(sheet: Sheet, { blocks }: PriceTable): void {
  if (!sheet.header.understood.some((column) => column?.sense === "range") || blocks.length < 4) return;
  const apart = blocks.filter(({ date }, at) => at > 0 && addDays(blocks[at - 1]?.date ?? date, 5) <= date);
  if (apart.length < (blocks.length - 1) * 0.8) return;
  const message =
    "The rows are a week or more apart, so they look like weekly or monthly bars, whose close need not be that of their date.";
  sheet.report.problems.add({ column: "date" }, new Fault(message, "Download daily prices."));
}
