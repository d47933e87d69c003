import { later, type MarketDate } from "@/lib/core/market-date";
import { attempt, Refusal } from "@/lib/core/problems";
import type { Basis } from "@/lib/engine/basis";
import { securitiesOf } from "@/lib/engine/composition/positions";
import { weigh } from "@/lib/engine/composition/weigh";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { defectKey } from "@/lib/engine/quality/defect";
import { selectMembers, type Selected } from "@/lib/engine/review/select-members";
import { verdictOn } from "@/lib/engine/review/verdict";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { firstObstacle, screener } from "@/lib/engine/screens/run-screens";
import { dateField, symbolField } from "@/lib/views/fields";
import type { IndexStanding, SecurityView } from "@/lib/views/security";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import { loadIndex } from "../indices/load-index";
import { loadMarket } from "../market/load-market";
import { loadDismissals } from "../quality/findings";
import { loadChecks } from "../quality/load-checks";
import { membersNear } from "../reviews/preview-review";
import { listRulebooks } from "../rulebooks/find-rulebook";
import { validate } from "../validate";
import { listCorrections } from "./list-corrections";
import { tagsInUse } from "./list-securities";
import { attributeChanges, priceHistory } from "./security-history";

interface Verdict {
  why: string;
  selected?: Selected;
}

function verdictOf(basis: Basis, members: Security[], security: Security, date: MarketDate): Verdict {
  const { selection, entry, stayingIn } = basis.edition;
  const isMember = members.includes(security);
  if (!security.isListedOn(date)) return { why: "Not listed on this day" };
  if (!selection) {
    const screeners = (isMember ? stayingIn : entry).map((screen) =>
      screener(screen, basis, { date, measuredOn: date }),
    );
    const obstacle = firstObstacle(screeners, security);
    if (obstacle)
      return { why: `${obstacle.outcome === "fail" ? "Fails" : "Unknown for"} “${obstacle.label}”: ${obstacle.found}` };
    return {
      why: isMember ? "Stays: it passes every screen" : "It passes the screens, but a newcomer enters only by the walk",
    };
  }
  const selected = attempt(() =>
    selectMembers(basis, { selection, members, reference: date, weighting: date, overrides: [] }),
  );
  if (!selected.ok) return { why: selected.refusal.message };
  const { seated, why } = verdictOn(selected.value, security);
  const lead = isMember ? (seated ? "Stays. " : "Would leave. ") : seated ? "Would enter. " : "";
  return { why: lead + why, selected: selected.value };
}

async function standingIn(
  market: Market,
  rulebook: Rulebook,
  launched: boolean,
  security: Security,
  date: MarketDate,
): Promise<IndexStanding & Verdict> {
  const { symbol, name } = rulebook;
  const index = launched ? await membersNear(await loadIndex(symbol), date) : null;
  const members = securitiesOf(index?.positions ?? []);
  const held =
    index && members.includes(security)
      ? weigh(index.positions, index.date).members.find((member) => member.security === security)
      : undefined;
  const verdict = attempt(() =>
    verdictOf({ market, edition: editionOn(rulebook, date), assumptions: {} }, members, security, date),
  );
  return {
    symbol,
    name,
    weight: held?.weight.toString() ?? null,
    ...(verdict.ok ? verdict.value : { why: verdict.refusal.message }),
  };
}

/** One security as of a day: by default the latest that any index has closed, so that a rehearsal shows no future. */
export async function getSecurity(actor: Actor, symbol: string, onDate?: string): Promise<SecurityView> {
  authorise(actor, "read");
  const { market } = await loadMarket();
  const launched = await database().launchedIndex.findMany({ select: { symbol: true, closedThrough: true } });
  const day = onDate ?? (launched.map(({ closedThrough }) => closedThrough).reduce(later, "") || market.lastDate);
  if (!day) throw new Refusal("missing-data", "There are no prices yet. Import them on the Data screen.");
  const date = validate(dateField, day);
  market.requireCovered(date, "date");
  const security = market.require(validate(symbolField, symbol), date);

  const standings: IndexStanding[] = [];
  let score: SecurityView["score"] = null;
  for (const { rulebook } of await listRulebooks()) {
    const isLaunched = launched.some((index) => index.symbol === rulebook.symbol);
    const { selected, ...standing } = await standingIn(market, rulebook, isLaunched, security, date);
    const own = selected?.model?.scores.get(security);
    if (own && selected?.model) score ??= { ...own, source: selected.model.source, indexSymbol: rulebook.symbol };
    standings.push(standing);
  }
  const dismissals = await loadDismissals();
  return {
    ...security.refOn(date),
    date,
    price: security.quoteOn(date)?.price.toString() ?? null,
    marketCap: security.marketCapOn(date)?.toString() ?? null,
    leftOn: security.hasLeftBy(date) ? (security.leaving?.exDate ?? null) : null,
    prices: priceHistory(market, security, date),
    attributes: attributeChanges(security, date),
    current: security.attributesOn(date),
    tags: tagsInUse(market),
    openFindings: (await loadChecks()).of(security).filter((defect) => !dismissals.has(defectKey(defect))).length,
    corrections: await listCorrections(market, security),
    standings,
    score,
  };
}
