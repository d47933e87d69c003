import { formatDate, formatNumber } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Basis } from "../basis";
import { cachedOn } from "../cache";
import type { Security } from "../market/security";
import { lesserClasses } from "../replacement/eligibility";
import type { Selection } from "../rulebook/selection-schema";
import { assumptionsRead } from "./assumptions-read";
import { largestFirst, withMarketCaps } from "./entrants";
import { exceptions, nameOf, requireHistory, screenEntry, sift, type Obstacles, type Screening } from "./obstacles";
import { narrow, type Pool, type Sieve } from "./pool";

export interface Universe extends Pool {
  listedCount: number;
}

export interface UniverseRequest {
  selection: Selection;
  members: ReadonlySet<Security>;
  /** Exempted from the screens by judgment. */
  included: Security[];
  reference: MarketDate;
  weighting: MarketDate;
}

const SHARE_COUNT: Omit<Sieve, "unknown"> = {
  id: "share-count",
  label: "Share count",
  requirement: "A count of shares outstanding",
  failed: [],
  foundFor: () => "No share count in the data",
};

function screenedPool(
  basis: Basis,
  { selection, reference }: UniverseRequest,
  screening: Screening,
  own: Obstacles,
): Pool {
  const { sieves, passing } = sift([...basis.edition.entry, ...(selection.memberScreens ?? [])], screening, own);
  const { entrants, uncounted } = withMarketCaps(passing, reference);
  return { entrants, sieves: [...sieves, { ...SHARE_COUNT, unknown: uncounted }] };
}

function buildUniverse(basis: Basis, request: UniverseRequest, screening: Screening, own: Obstacles): Universe {
  const { selection, reference, weighting } = request;
  const { onePerIssuer } = basis.edition;
  const { largest } = selection;
  let pool = screenedPool(basis, request, screening, own);
  if (selection.leavers === "drop") {
    pool = narrow(
      pool,
      { id: "still-listed", label: "Still listed", requirement: "Listed on the weighting date" },
      ({ security }) =>
        security.leaving && security.hasLeftBy(weighting)
          ? { outcome: "fail", found: `leaves the market on ${formatDate(security.leaving.exDate)}` }
          : null,
    );
  }
  if (onePerIssuer) {
    const lesser = lesserClasses(
      basis,
      pool.entrants.map(({ security }) => security),
      { date: reference, rankedOn: reference },
    );
    const step = {
      id: onePerIssuer.id,
      label: onePerIssuer.label,
      requirement: "The most traded of its issuer's securities",
    };
    pool = narrow(pool, step, ({ security }) =>
      lesser.has(security) ? { outcome: "fail", found: lesser.get(security)?.found ?? "" } : null,
    );
  }
  pool = { ...pool, entrants: largestFirst(pool.entrants, reference) };
  if (largest) {
    pool = narrow(
      pool,
      { id: "universe", label: "Universe", requirement: `The ${formatNumber(largest)} largest` },
      (_, position) =>
        position < largest ? null : { outcome: "fail", found: `number ${formatNumber(position + 1)} by market cap` },
    );
  }
  return { ...pool, listedCount: screening.listed.length };
}

/** The securities that pass the screens on the reference date, and a key that names this universe. */
export function findUniverse(basis: Basis, request: UniverseRequest): { universe: Universe; key: unknown[] } {
  const { market, edition } = basis;
  const { selection, reference, weighting } = request;
  market.requireCovered(reference, "date");
  requireHistory(basis, reference);
  const screens = [edition.entry, assumptionsRead(basis), reference];
  const screening = cachedOn(market, ["screens", ...screens], () => screenEntry(basis, reference));
  const own = exceptions(basis, request, screening);
  const ownIds = [...own].map(([{ id }, obstacle]) => `${id} ${nameOf(obstacle)}`).sort(compareText);
  const key = [
    ...screens,
    ownIds,
    edition.onePerIssuer,
    selection.memberScreens,
    selection.leavers,
    selection.largest,
    weighting,
  ];
  return {
    key,
    universe: cachedOn(market, ["universe", ...key], () => buildUniverse(basis, request, screening, own)),
  };
}
