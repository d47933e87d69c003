import { newYorkDate, type MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import { normaliseSymbol } from "@/lib/core/symbol";
import { cachedOn } from "@/lib/engine/cache";
import { coverageOf } from "@/lib/engine/data-checks/coverage";
import { attributeNeed } from "@/lib/engine/data-checks/needs";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { dateField } from "@/lib/records/input-fields";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { validate } from "@/lib/server/platform/validate";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import { ATTRIBUTES, type SecurityFilter, type SecurityList } from "@/lib/views/calculation/security-list";
import type { Sheet } from "@/lib/workbook/write-sheet";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { loadStakes } from "../data-checks/findings";
import { pageOf } from "../data-checks/page-of";
import { workingDate } from "../data-checks/working-date";

interface Matches extends Pick<SecurityList, "unknown" | "lackingLabel"> {
  date: MarketDate;
  securities: Security[];
}

/** Several symbols, as pasted from a spreadsheet, are exactly those. Anything else starts a symbol or is in a name. */
function searched(market: Market, text: string, date: MarketDate): Pick<Matches, "securities" | "unknown"> {
  const [start, words] = [normaliseSymbol(text), text.trim().toLowerCase()];
  const found = market.securities.filter(
    (security) =>
      security.symbolOn(date).startsWith(start) || security.attributesOn(date).name?.toLowerCase().includes(words),
  );
  const symbols = [
    ...new Set(
      text
        .split(/[\s,;]+/)
        .filter(Boolean)
        .map(normaliseSymbol),
    ),
  ];
  const named = new Set(symbols.flatMap((symbol) => market.find(symbol, date) ?? []));
  if (found.length > 0 || named.size === 0) return { securities: found, unknown: [] };
  return { securities: [...named], unknown: symbols.filter((symbol) => !market.find(symbol, date)) };
}

async function lackingIn(
  market: Market,
  { lacking, universe }: SecurityFilter,
  date: MarketDate,
): Promise<{ label: string; lacks: (security: Security) => boolean } | null> {
  if (!lacking) return null;
  if (universe) {
    const edition = editionOn((await findRulebook(universe)).rulebook, date);
    const covered = coverageOf({ market, edition, assumptions: {} }, date).fields.find(
      ({ field }) => field === lacking,
    );
    const securities = new Set(covered?.lacking);
    if (covered) return { label: covered.label, lacks: (security) => securities.has(security) };
  }
  const field = ATTRIBUTES.find((each) => each === lacking);
  if (universe || !field)
    throw new Refusal("bad-input", "That field is not one that can be blank here. Choose it again.");
  const { label, has } = attributeNeed(field, date);
  return { label, lacks: (security) => !has(security) };
}

function sorted(securities: Security[], sort: string, date: MarketDate): Security[] {
  const [name, direction] = [sort.replace(/^-/, ""), sort.startsWith("-") ? -1 : 1];
  const field = ATTRIBUTES.find((each) => each === name);
  const keyOf = (security: Security): string | number => {
    if (field) return [security.attributesOn(date)[field] ?? []].flat().join();
    return name === "symbol" ? security.symbolOn(date) : (security.marketCapOn(date)?.toNumber() ?? "");
  };
  return securities
    .map((security) => ({ security, key: keyOf(security) }))
    .sort(
      ({ key: left }, { key: right }) =>
        Number(left === "") - Number(right === "") ||
        direction * (typeof left === "number" ? left - Number(right) : compareText(left, String(right))),
    )
    .map(({ security }) => security);
}

/** Those that have left the market are found only by a search. */
export async function matchSecurities(market: Market, filter: SecurityFilter): Promise<Matches> {
  const { search, index, tag, flag, type, sector, sort = "-market_cap" } = filter;
  const date = validate(dateField, filter.date ?? (await workingDate(market)) ?? newYorkDate(new Date()));
  const { securities, unknown } = search?.trim()
    ? searched(market, search, date)
    : { securities: market.securities.filter((security) => !security.hasLeftBy(date)), unknown: [] };
  const [stakes, lacking] = [index ? await loadStakes(market) : null, await lackingIn(market, filter, date)];
  const matching = securities.filter((security) => {
    const attributes = security.attributesOn(date);
    return (
      (!tag || attributes.tags.includes(tag)) &&
      (!flag || attributes.flags.some((each) => each === flag)) &&
      (!type || attributes.type === type) &&
      (!sector || attributes.sector === sector) &&
      (!stakes || stakes.of(security).some(({ indexSymbol }) => indexSymbol === index)) &&
      (!lacking || lacking.lacks(security))
    );
  });
  return { date, unknown, lackingLabel: lacking?.label ?? null, securities: sorted(matching, sort, date) };
}

export function tagsInUse({ securities }: Market): string[] {
  return cachedOn(securities, ["tags"], () => {
    const tags = new Set<string>();
    for (const { history } of securities)
      for (const { attributes } of history) attributes.tags.forEach((tag) => tags.add(tag));
    return [...tags].sort(compareText);
  });
}

export async function listSecurities(actor: Actor, filter: SecurityFilter = {}, page = 1): Promise<SecurityList> {
  authorise(actor, "read");
  const { market } = await loadMarket();
  const { securities, date, ...found } = await matchSecurities(market, filter);
  const { rows, ...paging } = pageOf(securities, page);
  return {
    ...found,
    ...paging,
    date: market.securities.length > 0 ? date : null,
    rows: rows.map((security) => ({
      ...security.refOn(date),
      attributes: security.attributesOn(date),
      marketCap: security.marketCapOn(date)?.toString() ?? null,
      isListed: security.isListedOn(date),
    })),
    tags: tagsInUse(market),
    indices: await launchedSymbols(),
  };
}

/** A securities file as of the filter's day: it can be edited in a spreadsheet and imported again. */
export async function securitiesSheet(actor: Actor, filter: SecurityFilter): Promise<Sheet> {
  authorise(actor, "read");
  const { securities, date } = await matchSecurities((await loadMarket()).market, filter);
  const columns = [...ATTRIBUTES.slice(2), ...ATTRIBUTES.slice(0, 2)];
  return {
    header: ["symbol", "as_of", ...columns],
    text: ["tags", "exchange"],
    rows: securities.map((security) => {
      const attributes = security.attributesOn(date);
      return [
        security.symbolOn(date),
        date,
        ...columns.map((field) => [attributes[field] ?? []].flat().join(";") || null),
      ];
    }),
  };
}
