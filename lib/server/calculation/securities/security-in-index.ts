import type { MarketDate } from "@/lib/core/market-date";
import { attempt, type Outcome } from "@/lib/core/problems";
import type { Basis } from "@/lib/engine/basis";
import { weigh } from "@/lib/engine/composition/weigh";
import type { Security } from "@/lib/engine/market/security";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { firstObstacle, screener } from "@/lib/engine/screens/run-screens";
import { selectConstituents, type Selected } from "@/lib/engine/selection/select-constituents";
import { verdictOn } from "@/lib/engine/selection/verdict";
import type { RulebookFile } from "@/lib/server/market/rulebooks/rulebook-files";
import type { VersionedMarket } from "@/lib/server/market/versions/load-market";
import { cached } from "@/lib/server/platform/cache";
import { versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { SecurityInIndex } from "@/lib/views/calculation/security";
import { constituentsNear } from "../previews/preview-review";

/** What an index makes of the market on a day, whichever security is asked about. */
interface IndexOutlook {
  basis: Basis;
  weights: Map<Security, string>;
  /** Null where the rulebook selects no constituents. */
  selected: Outcome<Selected> | null;
}

export function outlookOf(
  { market, dataVersion }: VersionedMarket,
  { rulebook, hash }: RulebookFile,
  launched: LoadedIndex | undefined,
  date: MarketDate,
): Promise<Outcome<IndexOutlook>> {
  const versions = { ...(launched && versionsOf(launched)), dataVersion, rules: hash, date };
  return cached(`outlook ${rulebook.symbol}`, versions, async () => {
    const index = launched && (await constituentsNear(launched, date));
    return attempt(() => {
      const basis = { market, edition: editionOn(rulebook, date), assumptions: {} };
      const held = index ? weigh(index.positions, index.date).members : [];
      const { selection } = basis.edition;
      const request = { members: held.map(({ security }) => security), reference: date, weighting: date };
      return {
        basis,
        weights: new Map(held.map(({ security, weight }) => [security, weight.toString()])),
        selected: selection ? attempt(() => selectConstituents(basis, { ...request, selection, overrides: [] })) : null,
      };
    });
  });
}

function reasonFor({ basis, weights, selected }: IndexOutlook, security: Security, date: MarketDate): string {
  const isConstituent = weights.has(security);
  if (!security.isListedOn(date)) return "Not listed on this day";
  if (!selected) {
    const { entry, stayingIn } = basis.edition;
    const screeners = (isConstituent ? stayingIn : entry).map((screen) =>
      screener(screen, basis, { date, measuredOn: date }),
    );
    const obstacle = firstObstacle(screeners, security);
    if (obstacle)
      return `${obstacle.outcome === "fail" ? "Fails" : "Unknown for"} “${obstacle.label}”: ${obstacle.found}`;
    return isConstituent
      ? "Stays: it passes every screen"
      : "It passes the screens, but a newcomer enters only by the candidate ranking";
  }
  if (!selected.ok) return selected.refusal.message;
  const { seated, why } = verdictOn(selected.value, security);
  return (isConstituent ? (seated ? "Stays. " : "Would leave. ") : seated ? "Would enter. " : "") + why;
}

export function securityInIndex(
  outlook: Outcome<IndexOutlook>,
  security: Security,
  date: MarketDate,
): Pick<SecurityInIndex, "weight" | "why"> {
  if (!outlook.ok) return { weight: null, why: outlook.refusal.message };
  const reason = attempt(() => reasonFor(outlook.value, security, date));
  return {
    weight: outlook.value.weights.get(security) ?? null,
    why: reason.ok ? reason.value : reason.refusal.message,
  };
}
