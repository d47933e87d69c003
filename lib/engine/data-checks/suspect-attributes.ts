import { formatPercent } from "@/lib/core/format";
import { addMonths } from "@/lib/core/market-date";
import type { SecurityType } from "@/lib/core/records";
import { valueName } from "../screens/attribute-words";
import type { Defect } from "./defect";
import type { History } from "./history";

/** Words in a name that give away another type. ZONES, STRATS and CorTS are brands of listed debt. */
const TELLING_WORDS: [SecurityType, RegExp][] = [
  ["debt", /\b(ETNs?|[Nn]otes? due|(Senior|Subordinated) Notes?|Debentures?|ZONES|STRATS|CorTS)\b/],
  ["etf", /\b(ETFs?|Exchange[- ]Traded Fund)\b/i],
  ["preferred", /\b(Preferred (Stock|Shares|Securities)|Preference Shares|Pfd)\b/i],
  ["warrant", /\bWarrants?\b/i],
  ["closed_end_fund", /\bFund\b/i],
];

/** A fund or a note that is labelled as a stock passes the type screens. */
export function suspectType(history: History): Defect[] {
  const { security, priced } = history;
  const [first, last] = [priced[0], priced.at(-1)];
  if (first === undefined || last === undefined) return [];
  const [from, through] = [history.date(first), history.date(last)];
  const { type, name, structure } = security.attributesOn(through);
  if ((type !== "common" && type !== "ordinary") || name === null || structure !== null) return [];
  const [likely] = TELLING_WORDS.find(([, pattern]) => pattern.test(name)) ?? [];
  if (!likely) return [];
  const describe = (): string =>
    `It is labelled ${valueName("type", type)}, but its name is “${name}”. Its type is probably ${valueName("type", likely)}.`;
  return [{ kind: "mislabelled", security, from, through, remedy: { enter: "type", type: likely }, describe }];
}

/** A stock with a dividend yield and a year of prices has paid at least once. */
export function missingDividends(history: History): Defect[] {
  const { security, priced } = history;
  const [first, last] = [priced[0], priced.at(-1)];
  if (first === undefined || last === undefined) return [];
  const [from, through] = [history.date(first), history.date(last)];
  const dividendYield = security.factorOn("dividend_yield", through) ?? 0;
  if (dividendYield <= 0 || addMonths(from, 12) > through) return [];
  if (security.actions.some(({ action }) => action === "dividend" || action === "special_dividend")) return [];
  const describe = (): string =>
    `Its factors give a dividend yield of ${formatPercent(dividendYield)}, but no dividend is recorded, so total returns that hold it are too low.`;
  return [{ kind: "no-dividends", security, from, through, remedy: { enter: "file" }, describe }];
}
