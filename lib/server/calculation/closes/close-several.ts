import type { z } from "zod";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import { outcomeOf } from "@/lib/server/platform/log";
import { validate } from "@/lib/server/platform/validate";
import { listIndexStates, storedStop } from "@/lib/server/record/indices/index-rows";
import { closeAllSchema } from "@/lib/views/calculation/close-request";
import type { FamilyCloseReport } from "@/lib/views/decisions/family";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { closeIndex, type TakeByDefault } from "./close-index";

/** Closes each index as far as it can go. One that stops, at an unannounced scheduled change say, stops no other. */
export async function closeSeveral(
  actor: Actor,
  symbols: string[],
  request: z.output<typeof closeAllSchema>,
  takeByDefault: TakeByDefault,
  report?: ReportProgress,
): Promise<FamilyCloseReport> {
  authorise(actor, "close");
  const { through } = request;
  (await loadMarket()).market.calendar.requireTradingDay(through, "through");
  const result: FamilyCloseReport = { through, closed: [], stopped: [] };
  for (const [position, symbol] of symbols.entries()) {
    const outcome = await outcomeOf(() =>
      closeIndex(actor, { ...request, indexSymbol: symbol }, takeByDefault, async (fraction, activity) =>
        report?.((position + fraction) / symbols.length, `${symbol}: ${activity}`),
      ),
    );
    const message = outcome.ok ? outcome.value.stoppedBy : outcome.refusal.message;
    if (message) result.stopped.push({ symbol, message });
    else result.closed.push(symbol);
  }
  return result;
}

/** Every launched index; or, with an acceptance, those that wait on those very exceptions. */
export async function closeAll(
  actor: Actor,
  input: z.input<typeof closeAllSchema>,
  takeByDefault: TakeByDefault,
  report?: ReportProgress,
): Promise<FamilyCloseReport> {
  const request = validate(closeAllSchema, input);
  const rows = await listIndexStates();
  const meant = rows.filter((row) => !request.accept || storedStop(row)?.fingerprint === request.accept.fingerprint);
  return closeSeveral(
    actor,
    meant.map(({ symbol }) => symbol),
    request,
    takeByDefault,
    report,
  );
}
