"use server";

import type { Outcome } from "@/lib/core/problems";
import { startBacktest } from "@/lib/server/calculation/backtests/start-backtest";
import { runAsUser } from "@/lib/server/host/web/run-action";
import { cancelJob } from "@/lib/server/platform/jobs/cancel-job";
import type { BacktestInput } from "@/lib/views/calculation/backtests";

export async function startBacktestAction(input: BacktestInput): Promise<Outcome<string>> {
  return runAsUser((actor) => startBacktest(actor, input));
}

export async function cancelBacktestAction(id: string): Promise<Outcome<void>> {
  return runAsUser((actor) => cancelJob(actor, id));
}
