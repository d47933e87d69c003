import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { BacktestScreen } from "@/components/calculation/backtests/backtest-screen";
import { getBacktest } from "@/lib/server/calculation/backtests/get-backtests";
import { cancelBacktestAction } from "../actions";

export const metadata: Metadata = { title: "Backtest" };

export default committeePage<"id">(async (user, { params }) => (
  <BacktestScreen backtest={await getBacktest(user, params.id)} cancel={cancelBacktestAction} />
));
