import { formatDate } from "@/lib/core/format-date";
import { formatNumber } from "@/lib/core/format-number";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import type { Selection } from "../rulebook/selection-schema";
import { lesserClasses } from "../selection/eligibility";
import { largestFirst, withMarketCaps } from "./entrants";
import { entryObstacles, exceptions, nameOf, requireHistory, screenSieves, type Obstacles } from "./obstacles";
import { narrow, type Pool, type Sieve } from "./pool";
import { remembered } from "./remembered";

export interface Universe extends Pool {
  listedCount: number;
}

export interface UniverseRequest {
  selection: Selection;
  members: ReadonlySet<Security>;
  /** Let past the screens by judgment. */
  included: Security[];
  reference: MarketDate;
  weighting: MarketDate;
}

function screenedPool(basis: Basis, { selection, reference }: UniverseRequest, obstacles: Obstacles): Pool {
  const passing: Security[] = [];
  for (const [security, obstacle] of obstacles) if (!obstacle) passing.push(security);
  const { entrants, uncounted } = withMarketCaps(basis.market, passing, reference);
  const stopped: Sieve["stopped"] = new Map(
    uncounted.map((security) => [security, { outcome: "unknown", found: "No share count in the data" }]),
  );
  const counted = { id: "share-count", label: "Share count", requirement: "A count of shares outstanding", stopped };
  return {
    entrants: largestFirst(entrants, reference),
    sieves: [...screenSieves([...basis.edition.entry, ...(selection.memberScreens ?? [])], obstacles), counted],
  };
}

function buildUniverse(basis: Basis, request: UniverseRequest, obstacles: Obstacles): Universe {
  const { selection, reference, weighting } = request;
  const { onePerIssuer } = basis.edition;
  const { largest } = selection;
  let pool = screenedPool(basis, request, obstacles);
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
  if (largest) {
    pool = narrow(
      pool,
      { id: "universe", label: "Universe", requirement: `The ${formatNumber(largest)} largest` },
      (_, position) =>
        position < largest ? null : { outcome: "fail", found: `number ${formatNumber(position + 1)} by market cap` },
    );
  }
  return { ...pool, listedCount: obstacles.size };
}

/** The securities that pass the screens on the reference date, and a key that names this universe. */
export function findUniverse(basis: Basis, request: UniverseRequest): { universe: Universe; key: unknown[] } {
  const { market, edition, assumptions } = basis;
  const { selection, reference, weighting } = request;
  market.requireCovered(reference, "date");
  requireHistory(basis, reference);
  const screening = [edition.entry, assumptions, reference];
  const obstacles = remembered(market, ["screens", ...screening], () => entryObstacles(basis, reference));
  const own = exceptions(basis, request, obstacles);
  const ownIds = [...own].map(([{ id }, obstacle]) => `${id} ${nameOf(obstacle)}`).sort(compareText);
  const key = [
    ...screening,
    ownIds,
    edition.onePerIssuer,
    selection.memberScreens,
    selection.leavers,
    selection.largest,
    weighting,
  ];
  return {
    key,
    universe: remembered(market, ["universe", ...key], () =>
      buildUniverse(basis, request, own.size > 0 ? new Map([...obstacles, ...own]) : obstacles),
    ),
  };
}
