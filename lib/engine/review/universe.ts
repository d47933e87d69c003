import { formatDate } from "@/lib/core/format-date";
import { formatNumber } from "@/lib/core/format-number";
import { capitalise, inWords } from "@/lib/core/format-text";
import { addMonths, type MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import type { Screen } from "../rulebook/screen-schema";
import type { Selection } from "../rulebook/selection-schema";
import { describeCondition } from "../screens/describe-condition";
import { firstObstacle, screener, type ScreenResult } from "../screens/run-screens";
import { lesserClasses } from "../selection/eligibility";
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

type Obstacles = Map<Security, ScreenResult | null>;

function requireHistory({ market, edition }: Basis, date: MarketDate): void {
  const months = Math.max(
    0,
    ...edition.entry.map((rule) => (rule.step === "traded-value" || rule.step === "days-traded" ? rule.months : 0)),
  );
  const needed = months > 0 ? market.calendar.shift(addMonths(date, -months), 1) : date;
  if (market.firstDate !== null && market.firstDate <= needed) return;
  const message = `The prices do not reach back ${inWords(months)} months: the screens on ${formatDate(date)} need them from ${formatDate(needed)}. Import earlier prices, or choose a later date.`;
  throw new Refusal("missing-data", message, { field: "date" });
}

function entryObstacles(basis: Basis, date: MarketDate): Obstacles {
  const screeners = basis.edition.entry.map((screen) => screener(screen, basis, { date, measuredOn: date }));
  const listed = basis.market.securities.filter((security) => security.isListedOn(date));
  return new Map(listed.map((security) => [security, firstObstacle(screeners, security)]));
}

/** Where being a member, or a judgment, changes what stops a security. An unknown never removes a member. */
function exceptions(
  basis: Basis,
  { selection, members, included, reference: date }: UniverseRequest,
  obstacles: Obstacles,
): Obstacles {
  const screeners = (selection.memberScreens ?? basis.edition.entry).map((screen) =>
    screener(screen, basis, { date, measuredOn: date }),
  );
  const own: Obstacles = new Map();
  for (const member of members) {
    const obstacle = firstObstacle(screeners, member);
    own.set(member, obstacle?.outcome === "fail" ? obstacle : null);
  }
  for (const security of included) own.set(security, null);
  const differs = ([security, obstacle]: [Security, ScreenResult | null]): boolean =>
    obstacles.has(security) && obstacles.get(security)?.id !== obstacle?.id;
  return new Map([...own].filter(differs));
}

function screenSieves(screens: Screen[], obstacles: Obstacles): Sieve[] {
  const sieves = new Map<string, Sieve>();
  for (const screen of screens) {
    const { id, label } = screen;
    const field = "field" in screen ? screen.field : undefined;
    if (!sieves.has(id))
      sieves.set(id, { id, label, field, requirement: capitalise(describeCondition(screen)), stopped: new Map() });
  }
  for (const [security, obstacle] of obstacles) {
    if (obstacle)
      sieves.get(obstacle.id)?.stopped.set(security, {
        outcome: obstacle.outcome === "unknown" ? "unknown" : "fail",
        found: obstacle.found,
      });
  }
  return [...sieves.values()];
}

function screenedPool(basis: Basis, { selection, reference }: UniverseRequest, obstacles: Obstacles): Pool {
  const passing = [...obstacles].flatMap(([security, obstacle]) =>
    obstacle ? [] : [{ security, marketCap: security.marketCapOn(reference) }],
  );
  const entrants = passing
    .flatMap(({ security, marketCap }) => (marketCap ? [{ security, marketCap }] : []))
    .sort(
      (a, b) =>
        b.marketCap.cmp(a.marketCap) || compareText(a.security.symbolOn(reference), b.security.symbolOn(reference)),
    );
  const uncounted = passing.filter(({ marketCap }) => !marketCap);
  const stopped: Sieve["stopped"] = new Map(
    uncounted.map(({ security }) => [security, { outcome: "unknown", found: "No share count in the data" }]),
  );
  const counted = { id: "share-count", label: "Share count", requirement: "A count of shares outstanding", stopped };
  return {
    entrants,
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
  const ownIds = [...own].map(([{ id }, obstacle]) => `${id} ${obstacle?.id}`).sort(compareText);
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
      buildUniverse(basis, request, new Map([...obstacles, ...own])),
    ),
  };
}
