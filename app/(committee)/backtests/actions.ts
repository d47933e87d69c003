"use server";

import type { Outcome } from "@/lib/core/problems";
import { startBacktest } from "@/lib/server/backtests/start-backtest";
import { cancelJob } from "@/lib/server/jobs/cancel-job";
import { runAsUser } from "@/lib/server/web/run-action";
import type { BacktestInput } from "@/lib/views/backtests";

export async function startBacktestAction(input: BacktestInput): Promise<Outcome<string>> {
  return runAsUser((actor) => startBacktest(actor, input));
}

export async function cancelBacktestAction(id: string): Promise<Outcome<void>> {
  return runAsUser((actor) => cancelJob(actor, id));
}
