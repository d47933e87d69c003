import { formatNumber } from "@/lib/core/format";
import { TICK_FATES, type TickCounts } from "@/lib/engine/intraday/tape";
import { FATE_NAMES } from "./intraday";

export { describeFrequency } from "@/lib/engine/rulebook/intraday-schema";

export function tickFacts(counts: TickCounts): Record<string, string> {
  return Object.fromEntries(TICK_FATES.map((fate) => [FATE_NAMES[fate], formatNumber(counts[fate])]));
}
