import { Refusal } from "@/lib/core/problems";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { findJobs } from "@/lib/server/platform/jobs/job-rows";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import { validate } from "@/lib/server/platform/validate";
import { backtestSchema, type BacktestInput } from "@/lib/views/calculation/backtests";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { prepareRuns } from "./prepare-runs";

const MOST_WAITING = 10;

/** Gives the backtest's id, which is also its job's. It changes no index, so anyone may ask. */
export async function startBacktest(actor: Actor, input: BacktestInput): Promise<string> {
  const terms = validate(backtestSchema, input);
  authorise(actor, "read");
  const { runs } = await prepareRuns(terms);
  const title = runs.map(({ label }) => label).join(" against ");
  return queueJob(actor, { ...terms, kind: "backtest" }, async (transaction, id) => {
    if ((await findJobs({ kind: "backtest", states: ["queued"] }, transaction)).length >= MOST_WAITING)
      throw new Refusal("conflict", `${MOST_WAITING} backtests are waiting already. Let some end, or cancel them.`);
    await transaction.backtest.create({
      data: { id, title, request: JSON.stringify(terms), startedBy: actor.name, createdAt: new Date().toISOString() },
    });
    await appendEvent(transaction, actor, {
      type: "index.backtest-started",
      backtestId: id,
      title,
      from: terms.from,
      to: terms.to,
    });
  });
}
