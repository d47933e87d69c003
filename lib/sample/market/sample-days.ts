import type { MarketDate } from "@/lib/core/market-date";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { SAMPLE_PRICES } from "../story";

export const sampleDays = (): MarketDate[] => new TradingCalendar().between(SAMPLE_PRICES.from, SAMPLE_PRICES.through);
