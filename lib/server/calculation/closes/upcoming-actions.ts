import { addDays } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import { defaultOption, isCommitteeChoice, matterOf } from "@/lib/engine/levels/choices";
import { choiceOn, inOrderOfTreatment } from "@/lib/engine/levels/corporate-actions";
import { describeAction } from "@/lib/engine/levels/describe-action";
import { describeTreatment } from "@/lib/engine/levels/describe-treatment";
import { foresee } from "@/lib/engine/levels/foresee";
import { marketValue } from "@/lib/engine/levels/open-book";
import type { IndexAtClose } from "@/lib/engine/levels/open-day";
import { actionsBetween } from "@/lib/engine/market/actions-by-day";
import { stored } from "@/lib/server/platform/results/stored-results";
import { basisOn, versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { HaltedConstituent, UpcomingAction } from "@/lib/views/calculation/corporate-actions";
import { announcedChoices, latestClose } from "./open-index";

export const ACTIONS_WITHIN_DAYS = 45;

async function foreseeActions(index: LoadedIndex): Promise<UpcomingAction[]> {
  const { market, record, heading } = index;
  const close = await latestClose(index);
  const choices = await announcedChoices(index);
  const coming = actionsBetween(market, close.date, addDays(heading.today, ACTIONS_WITHIN_DAYS)).filter(
    ({ security }) => close.index.members.has(security),
  );
  const upcoming: UpcomingAction[] = [];
  let standing: IndexAtClose = close;
  for (const [date, ofDay] of groupBy(coming, ({ action }) => market.calendar.onOrAfter(action.exDate))) {
    const basis = basisOn(index, date);
    for (const each of [
      ...inOrderOfTreatment(basis, ofDay),
      ...ofDay.filter(({ action }) => action.action === "dividend"),
    ]) {
      const { security, action } = each;
      if (!standing.index.members.has(security)) continue;
      const [matter, choice] = [matterOf(action), choiceOn(basis, choices, each)];
      const option = choice?.option ?? (matter ? defaultOption(basis.edition, matter) : null);
      const { effect, after } = foresee(basis, standing, each, choice);
      const { indexShares, price } = defined(close.index.get(security), "a constituent");
      standing = after;
      upcoming.push({
        indexSymbol: record.symbol,
        security: security.refOn(close.date),
        action,
        date,
        description: describeAction(action),
        weight: indexShares.times(price).div(close.index.value).toFixed(12),
        basis: choice ? "decided" : isCommitteeChoice(basis.edition, matter) ? "default" : "rule",
        option,
        treatment: describeTreatment(action, option),
        proposalId: choice?.proposalId ?? null,
        effect,
      });
    }
  }
  return upcoming;
}

/** The present constituents' actions in the next 45 days, soonest first, each on top of those before it. */
export function upcomingActions(index: LoadedIndex): Promise<UpcomingAction[]> {
  return stored(`actions ${index.record.symbol}`, versionsOf(index), () => foreseeActions(index));
}

/** The constituents that are flagged as halted, or have had no close on the latest days with prices. */
export function haltedConstituents({ record, latest }: LoadedIndex): HaltedConstituent[] {
  const { date, positions } = latest;
  const halted = positions.flatMap((position) => {
    const { security } = position;
    const day = security.dayNumber(date);
    const days = day - security.prices.latest(day, "close");
    const flagged = security.attributesOn(date).flags.includes("halted");
    return days > 0 || flagged ? [{ position, days, flagged }] : [];
  });
  const value = halted.length > 0 ? marketValue(positions) : 1;
  return halted.map(({ position: { security, indexShares, price }, ...rest }) => ({
    indexSymbol: record.symbol,
    security: security.refOn(date),
    weight: indexShares.times(price).div(value).toFixed(12),
    lastClose: security.lastClose(date)?.date ?? null,
    ...rest,
  }));
}
