import type { z } from "zod";
import type { FamilyCloseReport } from "@/lib/views/family";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { closeIndex } from "../indices/close-index";
import { familyCloseSchema } from "./family-requests";
import type { ReportProgress } from "../jobs/job-kind";
import { outcomeOf } from "../log";
import { loadMarket } from "../market/load-market";
import { validate } from "../validate";
import { findFamily } from "./load-family";

export type FamilyCloseInput = z.input<typeof familyCloseSchema>;

/** Closes each index as far as it can go. One that stops, at an unannounced review say, stops no other. */
export async function closeFamily(
  actor: Actor,
  input: FamilyCloseInput,
  report?: ReportProgress,
): Promise<FamilyCloseReport> {
  const { family, through, acceptDefaults } = validate(familyCloseSchema, input);
  authorise(actor, "close");
  const { symbols } = await findFamily(family);
  (await loadMarket()).market.calendar.requireTradingDay(through, "through");
  const result: FamilyCloseReport = { through, closed: [], stopped: [] };
  for (const [position, symbol] of symbols.entries()) {
    const outcome = await outcomeOf(() =>
      closeIndex(actor, { indexSymbol: symbol, through, acceptDefaults }, async (fraction, activity) =>
        report?.((position + fraction) / symbols.length, `${symbol}: ${activity}`),
      ),
    );
    const message = outcome.ok ? outcome.value.stoppedBy : outcome.refusal.message;
    if (message) result.stopped.push({ symbol, message });
    else result.closed.push(symbol);
  }
  return result;
}
