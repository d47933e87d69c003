import { addDays, yearOf } from "@/lib/core/market-date";
import { nextEditionText } from "@/lib/engine/rulebook-text/amend-text";
import { lastEdition } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { requireProposalBeforeCessation } from "@/lib/server/record/indices/find-cessation";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { loadOfKind } from "@/lib/server/record/proposals/proposal-records";
import type { RuleChangeStart } from "@/lib/views/decisions/rule-changes";
import { OPEN } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { consultationOf } from "../consultations/consultation-records";
import { refuseRival } from "../kinds/kind-rules";

const USUAL_CONSULTATION_DAYS = 30;

function freeEditionName({ editions }: Rulebook, year: number): string {
  let name = String(year);
  for (let number = 2; editions.some(({ id }) => id === name); number += 1) name = `${year}-${number}`;
  return name;
}

/** The latest edition, as the start of the next. `ownId` is the proposal being edited. */
export async function startRuleChange(actor: Actor, indexSymbol: string, ownId?: string): Promise<RuleChangeStart> {
  authorise(actor, "propose");
  const { rules, heading, market } = await loadIndex(indexSymbol);
  requireProposalBeforeCessation(heading);
  // Said before anything is typed, and not when it is saved.
  const open = await loadOfKind("rule-change", { indexSymbol: heading.symbol, state: OPEN });
  refuseRival(open.find(({ id }) => id !== ownId));
  const { id: replaces } = lastEdition(rules.rulebook);
  const next = {
    id: freeEditionName(rules.rulebook, yearOf(heading.today)),
    source: "Decision of the index committee",
  };
  const opened = ownId ? await consultationOf(ownId) : null;
  return {
    text: nextEditionText(rules.text(), replaces, next),
    replaces,
    defaultClosesOn: market.calendar.onOrAfter(addDays(heading.today, USUAL_CONSULTATION_DAYS)),
    consulted: opened && { reference: opened.reference, closesOn: opened.closesOn },
  };
}
