import { addDays, earlier, later, type MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import { describeAction } from "@/lib/engine/levels/describe-action";
import { actionKey } from "@/lib/engine/market/actions";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { dateField, symbolField } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import type { FindingView, FixView, PricedDay } from "@/lib/views/calculation/data-checks";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { findingView, loadChecks, loadDismissals, loadStakes } from "../data-checks/findings";
import { workingDate } from "../data-checks/working-date";
import { listCorrections } from "./list-corrections";
import { figuresOn } from "./security-history";

/** In calendar days. */
const [MARGIN, LONGEST_SPELL] = [6, 35];

function pricedDay(market: Market, security: Security, date: MarketDate): PricedDay {
  const figures = figuresOn(market, security, date);
  const before = security.lastClose(addDays(date, -1));
  return {
    date,
    ...figures,
    move: figures.close && before ? Number(figures.close) / before.price.toNumber() - 1 : null,
    actions: security.actions.filter(({ exDate }) => exDate === date).map(describeAction),
  };
}

/** Without a key, the open finding on closes or actions that covers the day. */
function focusOf(findings: FindingView[], date: MarketDate, key: string | undefined): FindingView | null {
  const covers = ({ from, through, dismissal, remedy }: FindingView): boolean =>
    !dismissal && from <= date && date <= through && (remedy.enter === "closes" || remedy.enter === "action");
  return findings.find((finding) => (key ? finding.key === key : covers(finding))) ?? null;
}

/** One security's figures around a day, with all that the checks find in it. */
export async function getFix(
  actor: Actor,
  symbol: string,
  query: { date?: string; finding?: string } = {},
): Promise<FixView> {
  authorise(actor, "read");
  const checks = await loadChecks();
  const { market } = checks;
  const { firstDate, lastDate } = market;
  if (!firstDate || !lastDate)
    throw new Refusal("missing-data", "There are no prices yet. Import them on the Data screen.");
  const wanted = validate(dateField, query.date ?? (await workingDate(market)));
  const security = market.require(validate(symbolField, symbol), wanted);
  const lastListed = later(
    firstDate,
    earlier(lastDate, security.leaving ? addDays(security.leaving.exDate, -1) : lastDate),
  );
  const date = market.calendar.onOrBefore(later(firstDate, earlier(wanted, lastListed)));

  const [stakes, dismissals] = [await loadStakes(market), await loadDismissals()];
  const findings = checks
    .of(security)
    .map((defect) => findingView(defect, stakes, dismissals))
    .sort((left, right) => compareText(right.through, left.through));
  const focus = focusOf(findings, wanted, query.finding);
  const spellEnd = focus && focus.through <= addDays(date, LONGEST_SPELL) ? later(focus.through, date) : date;
  const days = market.calendar.between(
    later(firstDate, addDays(date, -MARGIN)),
    earlier(lastListed, addDays(spellEnd, MARGIN)),
  );
  return {
    security: security.refOn(date),
    date,
    firstDate,
    lastDate,
    isGap: market.gaps.includes(date),
    days: days.map((day) => pricedDay(market, security, day)),
    actions: security.actions
      .map((action) => ({ ...action, key: actionKey(action), description: describeAction(action) }))
      .reverse(),
    findings,
    focus,
    corrections: await listCorrections(market, security),
    heldBy: stakes.indices
      .filter((index) => stakes.of(security).some(({ indexSymbol }) => indexSymbol === index.symbol))
      .map(({ symbol: indexSymbol, launchedOn, closedThrough }) => ({
        indexSymbol,
        hasClosed: launchedOn <= date && date <= closedThrough,
      })),
  };
}
