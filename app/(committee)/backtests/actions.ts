"use server";

import { startBacktest } from "@/lib/server/calculation/backtests/start-backtest";
import { userAction } from "@/lib/server/host/web/run-action";
import { cancelJob } from "@/lib/server/platform/jobs/cancel-job";

export const startBacktestAction = userAction(startBacktest);
export const cancelBacktestAction = userAction(cancelJob);
