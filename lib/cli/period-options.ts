import type { MarketDate } from "@/lib/core/market-date";
import type { Command } from "./command";
import { parseDate, parseLevel, type DataOptions } from "./options";

export type PeriodOptions = DataOptions & { from: MarketDate; to: MarketDate; base: string };

export function withPeriodOptions(command: Command): Command {
  return command
    .requiredOption("--from <date>", "the first trading day, which closes at the base", parseDate)
    .requiredOption("--to <date>", "the last day", parseDate)
    .option("--base <level>", "the level on the first day", parseLevel, "1000");
}

export function requireInOrder({ from, to }: PeriodOptions, command: Command): void {
  if (to < from) command.error(`error: --to ${to} is before --from ${from}`);
}
