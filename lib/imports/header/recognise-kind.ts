import { FACTORS } from "@/lib/core/records";
import { Fault } from "../report";
import { ATTRIBUTES, COLUMNS, type ColumnName, type Kind } from "./columns";
import type { Sense } from "./vocabulary";

export type Expectation = "holdings" | "market";
type Has = (sense: Sense) => boolean;

/** Columns that a list of constituents may well carry, so that they do not make a securities file of it. */
const DESCRIPTIVE: readonly ColumnName[] = ["name", "issuer", "exchange", "type", "country", "sector", "cusip", "isin"];

/** `isOwn` tells whether a column goes by our own name for it. */
export function recogniseKind(has: Has, isOwn: Has, expect?: Expectation): Kind {
  // Holdings come first, because a sheet of constituents often shows closes or scores beside its weights.
  if (COLUMNS.holdings.optional.some(has)) return "holdings";
  // A screener may give the next ex-dividend date beside the price.
  if (isOwn("ex_date") || isOwn("action") || (has("action") && !has("close"))) return "actions";
  if (has("close")) return "prices";
  if (FACTORS.some(has)) return "factors";
  if (has("ex_date") || (has("date") && (has("dividend") || has("split")))) return "actions";
  if (ATTRIBUTES.some((name) => !DESCRIPTIVE.includes(name) && has(name))) return "securities";
  if (COLUMNS.actions.optional.some(has)) return "actions";
  const described = DESCRIPTIVE.filter(has);
  const figures = COLUMNS.prices.optional.some(has) || has("range");
  if ((figures && described.length < 2) || (has("date") && described.length === 0)) return "prices";
  if (expect === "holdings" || described.length === 0) return "holdings";
  const isListing = has("as_of") || has("test_issue") || has("etf") || described.some((name) => name !== "name");
  return expect === "market" || isListing ? "securities" : "holdings";
}

export function wrongSort(kind: Kind, expect?: Expectation): Fault | null {
  if (expect === "holdings" && kind !== "holdings") {
    return new Fault(
      `The header is that of a file of ${kind}, but holdings are needed here.`,
      "Give a file with the column symbol, and index_shares or weight if you have them.",
    );
  }
  if (expect !== "market" || kind !== "holdings") return null;
  return new Fault(
    "The header is that of a list of holdings, but market data is needed here.",
    "Give this file as the holdings, or choose a file of securities, prices, actions or factors.",
  );
}
