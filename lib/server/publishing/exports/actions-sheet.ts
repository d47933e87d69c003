import { addDays } from "@/lib/core/market-date";
import type { ActionRow } from "@/lib/core/records";
import { defaultOption, matterOf } from "@/lib/engine/levels/choices";
import { choiceOn } from "@/lib/engine/levels/corporate-actions";
import { describeTreatment } from "@/lib/engine/levels/describe-treatment";
import type { Effect } from "@/lib/engine/levels/foresee";
import type { IndexAtClose } from "@/lib/engine/levels/open-day";
import { actionsBetween } from "@/lib/engine/market/actions-by-day";
import { announcedChoices } from "@/lib/server/calculation/closes/open-index";
import { ACTIONS_WITHIN_DAYS, upcomingActions } from "@/lib/server/calculation/closes/upcoming-actions";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { Sheet } from "@/lib/workbook/write-sheet";

export interface ComingAction {
  action: ActionRow;
  name: string | null;
  treatment: string;
  /** Foreseen only from the latest close: what followed an earlier one is in the ledger. */
  effect: Effect | null;
}

/** The actions of a close's constituents in the 45 days after it. */
export async function comingActions(index: LoadedIndex, { date, index: held }: IndexAtClose): Promise<ComingAction[]> {
  if (date === index.record.closedThrough)
    return (await upcomingActions(index)).map(({ action, security, treatment, effect }) => ({
      action,
      name: security.name,
      treatment,
      effect,
    }));
  const { market } = index;
  const members = new Set(held.positions.map(({ security }) => market.byId(security.id)));
  const choices = await announcedChoices(index);
  return actionsBetween(market, date, addDays(date, ACTIONS_WITHIN_DAYS))
    .filter(({ security }) => members.has(security))
    .map((each) => {
      const { security, action } = each;
      const [basis, matter] = [basisOn(index, action.exDate), matterOf(action)];
      const option = choiceOn(basis, choices, each)?.option ?? (matter ? defaultOption(basis.edition, matter) : null);
      return {
        action,
        name: security.attributesOn(date).name,
        treatment: describeTreatment(action, option),
        effect: null,
      };
    });
}

/** It reads back as an actions file. */
export function actionsSheet(actions: ComingAction[]): Sheet {
  return {
    header: [
      "ex_date",
      "symbol",
      "action",
      "ratio",
      "amount",
      "other_symbol",
      "name",
      "treatment",
      "index_shares_after",
      "price_after",
      "divisor_after",
    ],
    rows: actions.map(({ action: { exDate, symbol, action, ratio, amount, otherSymbol }, name, treatment, effect }) => {
      const foreseen = effect?.problem === null ? effect : null;
      const after = foreseen?.lines.find((line) => line.symbol === symbol)?.after;
      // A spreadsheet would take 2:1 for a time of day.
      const terms = ratio && `${ratio.newShares}-for-${ratio.oldShares}`;
      return [
        exDate,
        symbol,
        action,
        terms,
        amount,
        otherSymbol,
        name,
        treatment,
        after?.indexShares ?? null,
        after?.price ?? null,
        foreseen?.divisorAfter ?? null,
      ];
    }),
  };
}
