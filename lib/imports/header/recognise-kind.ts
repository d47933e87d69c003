import { FACTORS } from "@/lib/core/records";
import { Fault } from "../report";
import { ATTRIBUTES, COLUMNS, type ColumnName, type Kind } from "./columns";

export type Expectation = "holdings" | "market";

/** Columns that a list of members may well carry, so that they do not make a securities file of it. */
const DESCRIPTIVE: readonly ColumnName[] = ["name", "issuer", "exchange", "type", "country", "sector", "cusip", "isin"];

/** In order: holdings come first, because a sheet of members often shows closes or scores beside its weights. */
const TELLING_COLUMNS: [Kind, readonly ColumnName[]][] = [
  ["holdings", COLUMNS.holdings.optional],
  ["actions", ["ex_date", "action"]],
  ["prices", ["close"]],
  ["factors", FACTORS],
  ["securities", ATTRIBUTES.filter((name) => !DESCRIPTIVE.includes(name))],
  ["actions", COLUMNS.actions.optional],
  ["prices", ["date", ...COLUMNS.prices.optional]],
];

export function recogniseKind(names: readonly (ColumnName | null)[], expect?: Expectation): Kind | Fault {
  const has = (name: ColumnName): boolean => names.includes(name);
  const kind = TELLING_COLUMNS.find(([, telling]) => telling.some(has))?.[0] ?? listOrSecurities(has, expect);
  if (expect === "holdings" && kind !== "holdings") {
    return new Fault(
      `The header is that of a file of ${kind}, but holdings are needed here.`,
      "Give a file with the column symbol, and index_shares or weight if you have them.",
    );
  }
  if (expect === "market" && kind === "holdings") {
    return new Fault(
      "The header is that of a list of holdings, but market data is needed here.",
      "Give this file as the holdings, or choose a file of securities, prices, actions or factors.",
    );
  }
  return kind;
}

function listOrSecurities(has: (name: ColumnName) => boolean, expect?: Expectation): Kind {
  const described = DESCRIPTIVE.filter(has);
  if (expect === "holdings" || described.length === 0) return "holdings";
  return expect === "market" || has("as_of") || described.some((name) => name !== "name") ? "securities" : "holdings";
}
