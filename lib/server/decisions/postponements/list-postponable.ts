import { addDays, later } from "@/lib/core/market-date";
import { kindsAltering } from "@/lib/records/proposal-kinds";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { inOrderOfEffect, loadAnyProposals, loadProposals } from "@/lib/server/record/proposals/proposal-records";
import type { Postponable, PostponementChoices } from "@/lib/views/decisions/postponements";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { isAmendable } from "../changes/rivals";
import { lastAnnounced } from "./announced-date";
import { siblingsOf } from "./plan-move";

/** An index's announced changes that have not opened yet, soonest first. */
export async function listPostponable(actor: Actor, indexSymbol: string): Promise<PostponementChoices> {
  authorise(actor, "propose");
  const index = await loadIndex(indexSymbol);
  const { calendar } = index.market;
  const announced = await loadProposals({ indexSymbol: index.record.symbol, state: "announced" });
  const ofRules = await loadAnyProposals({
    indexSymbol: index.record.symbol,
    state: "announced",
    kind: kindsAltering("rules"),
  });
  const changes: Postponable[] = [];
  for (const change of [...inOrderOfEffect(announced), ...ofRules].filter((each) => isAmendable(index, each))) {
    const { date, reference } = await lastAnnounced(change);
    if (!reference) continue;
    changes.push({
      id: change.id,
      title: change.title,
      reference,
      announcedFor: date,
      earliest: calendar.shift(later(date, index.heading.today), 1),
      aWeekLater: calendar.onOrAfter(addDays(date, 7)),
      siblings: (await siblingsOf({ index, change })).map((sibling) => sibling.change.indexSymbol),
    });
  }
  return { index: index.heading, changes };
}
