import type { z } from "zod";
import type { FamilyCloseReport } from "@/lib/views/family";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import { closeIndex } from "../indices/close-index";
import { closeAllSchema } from "../indices/close-request";
import type { ReportProgress } from "../jobs/job-kind";
import { outcomeOf } from "../log";
import { loadMarket } from "../market/load-market";
import { validate } from "../validate";
import { storedStop } from "./close-stop";

export type CloseAllInput = z.input<typeof closeAllSchema>;

/** Closes each index as far as it can go. One that stops, at an unannounced review say, stops no other. */
export async function closeSeveral(
  actor: Actor,
  symbols: string[],
  request: z.output<typeof closeAllSchema>,
  report?: ReportProgress,
): Promise<FamilyCloseReport> {
  authorise(actor, "close");
  const { through } = request;
  (await loadMarket()).market.calendar.requireTradingDay(through, "through");
  const result: FamilyCloseReport = { through, closed: [], stopped: [] };
  for (const [position, symbol] of symbols.entries()) {
    const outcome = await outcomeOf(() =>
      closeIndex(actor, { ...request, indexSymbol: symbol }, async (fraction, activity) =>
        report?.((position + fraction) / symbols.length, `${symbol}: ${activity}`),
      ),
    );
    const message = outcome.ok ? outcome.value.stoppedBy : outcome.refusal.message;
    if (message) result.stopped.push({ symbol, message });
    else result.closed.push(symbol);
  }
  return result;
}

/** Every launched index; or, with an acceptance, those that wait on those very doubts. */
export async function closeAll(
  actor: Actor,
  input: CloseAllInput,
  report?: ReportProgress,
): Promise<FamilyCloseReport> {
  const request = validate(closeAllSchema, input);
  const rows = await database().launchedIndex.findMany({
    select: { symbol: true, stop: true },
    orderBy: { symbol: "asc" },
  });
  const meant = rows.filter((row) => !request.accept || storedStop(row)?.fingerprint === request.accept.fingerprint);
  return closeSeveral(
    actor,
    meant.map(({ symbol }) => symbol),
    request,
    report,
  );
}
