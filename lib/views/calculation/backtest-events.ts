export { EVENT_NAMES, type BacktestEvent } from "@/lib/engine/backtest/events";
