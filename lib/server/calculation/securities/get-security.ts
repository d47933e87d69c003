import { later, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { defectKey } from "@/lib/engine/data-checks/defect";
import { dateField, symbolField } from "@/lib/records/input-fields";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { giveWay } from "@/lib/server/platform/give-way";
import { validate } from "@/lib/server/platform/validate";
import { loadLaunched, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { SecurityInIndex, SecurityView } from "@/lib/views/calculation/security";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { loadDismissals } from "../data-checks/findings";
import { defectsOfSecurity } from "../data-checks/market-defects";
import { listCorrections } from "./list-corrections";
import { tagsInUse } from "./list-securities";
import { attributeChanges, priceHistory } from "./security-history";
import { outlookOf, securityInIndex } from "./security-in-index";

/** The latest day that any index has closed, so that a rehearsal shows no future. Empty with none launched. */
export const latestClosed = (launched: LoadedIndex[]): MarketDate =>
  launched.map(({ record }) => record.closedThrough).reduce(later, "");

/** One security as of a day, by default the latest closed. */
export async function getSecurity(actor: Actor, symbol: string, onDate?: string): Promise<SecurityView> {
  authorise(actor, "read");
  const data = await loadMarket();
  const { market } = data;
  const launched = await loadLaunched();
  const day = onDate ?? (latestClosed(launched) || market.lastDate);
  if (!day) throw new Refusal("missing-data", "There are no prices yet. Import them on the Data screen.");
  const date = validate(dateField, day);
  market.requireCovered(date, "date");
  const security = market.require(validate(symbolField, symbol), date);

  const standings: SecurityInIndex[] = [];
  let score: SecurityView["score"] = null;
  for (const rules of await listRulebooks()) {
    const { symbol: indexSymbol, name } = rules.rulebook;
    const index = launched.find(({ record }) => record.symbol === indexSymbol);
    await giveWay();
    const outlook = await outlookOf(data, rules, index, date);
    const model = outlook.ok && outlook.value.selected?.ok ? outlook.value.selected.value.model : null;
    const own = model?.scores.get(security);
    if (own && model) score ??= { ...own, source: model.source, indexSymbol };
    const { weight, why } = securityInIndex(outlook, security, date);
    standings.push({ symbol: indexSymbol, name, weight, why: index ? why : `Not launched. ${why}` });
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
    openFindings: (await defectsOfSecurity(data, security)).filter((defect) => !dismissals.has(defectKey(defect)))
      .length,
    corrections: await listCorrections(market, security),
    standings,
    score,
  };
}
