import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText, groupBy } from "@/lib/core/order";
import type { Basis } from "../basis";
import { cachedOn } from "../cache";
import type { Security, SecurityRef } from "../market/security";
import { replacementOf } from "../rulebook/editions";
import { mostTradedFirst } from "../screens/most-traded";
import { firstObstacle, screener, type Screener, type ScreenResult } from "../screens/run-screens";
import { measureHeading, measureReader } from "./measures";

export interface Search {
  date: MarketDate;
  rankedOn: MarketDate;
  /** The constituents, with the one being removed. */
  taken: Security[];
}

export interface Exclusion extends SecurityRef {
  obstacle: ScreenResult;
}

export interface Eligibility {
  listedCount: number;
  outsiderCount: number;
  eligible: Security[];
  excluded: Exclusion[];
}

function issuerOf({ assumptions }: Basis, security: Security, date: MarketDate): string {
  return security.attributeOn("issuer", date, assumptions)?.toLowerCase() ?? security.id;
}

function issuerResult(basis: Basis, rival: string | null): ScreenResult {
  const { id = "issuer", label = "One per issuer" } = basis.edition.onePerIssuer ?? {};
  const requirement = "No security of its issuer in the index, and its issuer's most traded";
  return { id, label, requirement, outcome: rival ? "fail" : "pass", value: null, found: rival ?? "none in the index" };
}

/** A security that lacks one of the ranking's measures cannot be ranked. */
function rankability({ market, edition }: Basis, rankedOn: MarketDate): Screener {
  const readers = replacementOf(edition).rankBy.map((rule) => ({ rule, read: measureReader(rule, market, rankedOn) }));
  const heading = {
    id: "rankable",
    label: "Price history",
    requirement: "Every figure that the ranking needs",
    value: null,
  };
  return (security) => {
    const missing = readers.find(({ read }) => read(security) === null);
    if (!missing) return { ...heading, outcome: "pass", found: "complete" };
    const found = `No ${measureHeading(missing.rule).label.toLowerCase()} on ${formatDate(rankedOn)}`;
    return { ...heading, outcome: "unknown", found };
  };
}

function rulebookScreeners(basis: Basis, { date, rankedOn }: Search): Screener[] {
  return basis.edition.entry.map((screen) => screener(screen, basis, { date, measuredOn: rankedOn }));
}

/** Those that follow the rulebook's own screens. */
function searchScreeners(basis: Basis, { date, rankedOn, taken }: Search): Screener[] {
  const constituents = groupBy(taken, (constituent) => issuerOf(basis, constituent, date));
  const noRival: Screener = (security) => {
    const rivals = constituents.get(issuerOf(basis, security, date))?.map((constituent) => constituent.symbolOn(date));
    return issuerResult(basis, rivals ? `${rivals.sort(compareText)[0]} is in the index` : null);
  };
  return [...(basis.edition.onePerIssuer ? [noRival] : []), rankability(basis, rankedOn)];
}

export function entryScreeners(basis: Basis, search: Search): Screener[] {
  return [...rulebookScreeners(basis, search), ...searchScreeners(basis, search)];
}

/** Of one issuer's securities that pass the other screens, all but the most traded, each with its obstacle. */
export function lesserClasses(
  basis: Basis,
  passing: Security[],
  { date, rankedOn }: Omit<Search, "taken">,
): Map<Security, ScreenResult> {
  const rule = basis.edition.onePerIssuer;
  const lesser = new Map<Security, ScreenResult>();
  if (!rule) return lesser;
  const rank = mostTradedFirst(basis.market, rankedOn, rule.tradedValueMonths);
  for (const classes of groupBy(passing, (security) => issuerOf(basis, security, date)).values()) {
    if (classes.length === 1) continue;
    const [best, ...others] = rank(classes);
    const obstacle = issuerResult(basis, `${best?.symbolOn(date)} trades more`);
    for (const security of others) lesser.set(security, obstacle);
  }
  return lesser;
}

// Over a whole market, spreading each reference would cost more than the screens do.
function exclusion(security: Security, date: MarketDate, obstacle: ScreenResult | null): Exclusion | null {
  if (!obstacle) return null;
  const { id, symbol, name } = security.refOn(date);
  return { id, symbol, name, obstacle };
}

interface Screened {
  listed: Security[];
  /** One for each security, in order. */
  exclusions: (Exclusion | null)[];
}

/** The same whichever constituent is to be replaced. */
function screenMarket(basis: Basis, search: Search): Screened {
  const { market, edition, assumptions } = basis;
  const { date, rankedOn } = search;
  return cachedOn(market, ["walk", edition.entry, assumptions, date, rankedOn], () => {
    const screeners = rulebookScreeners(basis, search);
    const listed = market.securities.filter((security) => security.isListedOn(date));
    return { listed, exclusions: listed.map((each) => exclusion(each, date, firstObstacle(screeners, each))) };
  });
}

function sortOutsiders(basis: Basis, search: Search, { listed, exclusions }: Screened): Eligibility {
  const taken = new Set(search.taken);
  const screeners = searchScreeners(basis, search);
  const passing: Security[] = [];
  const excluded: Exclusion[] = [];
  listed.forEach((security, position) => {
    if (taken.has(security)) return;
    const stopped = exclusions[position] ?? exclusion(security, search.date, firstObstacle(screeners, security));
    if (stopped) excluded.push(stopped);
    else passing.push(security);
  });
  const outsiderCount = passing.length + excluded.length;
  const lesser = lesserClasses(basis, passing, search);
  for (const [security, obstacle] of lesser) excluded.push({ ...security.refOn(search.date), obstacle });
  return {
    listedCount: listed.length,
    outsiderCount,
    eligible: passing.filter((security) => !lesser.has(security)),
    excluded,
  };
}

/** Puts every listed security outside the index through the eligibility screens. */
export function findEligible(basis: Basis, search: Search): Eligibility {
  const { edition } = basis;
  const screened = screenMarket(basis, search);
  const taken = [...new Set(search.taken.map(({ id }) => id))].sort(compareText);
  const key = [taken, edition.onePerIssuer, replacementOf(edition).rankBy];
  return cachedOn(screened, key, () => sortOutsiders(basis, search, screened));
}
