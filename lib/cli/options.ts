import { InvalidArgumentError, Option, type Command } from "commander";
import { Decimal } from "@/lib/core/decimal";
import { isMarketDate, isMonth, type MarketDate, type Month } from "@/lib/core/market-date";
import { normaliseSymbol } from "@/lib/core/symbol";
import { withReadingOptions, type ReadingOptions } from "./reading-options";

export interface IndexOptions {
  edition?: string;
  json?: boolean;
}

export interface DataOptions extends IndexOptions, ReadingOptions {
  data: string[];
  holdings?: string;
  assume?: string[];
}

export function parseDate(text: string): MarketDate {
  if (isMarketDate(text)) return text;
  throw new InvalidArgumentError("Write a real date as YYYY-MM-DD, such as 2025-09-04.");
}

export function parseMonth(text: string): Month {
  if (isMonth(text)) return text;
  throw new InvalidArgumentError("Write the month as YYYY-MM, such as 2025-06.");
}

export function parseYear(text: string): number {
  if (/^\d{4}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Write the year in four digits, such as 2026.");
}

export function parseLevel(text: string): string {
  if (/^\d+(\.\d+)?$/.test(text) && new Decimal(text).gt(0)) return text;
  throw new InvalidArgumentError("Write a number above zero, such as 1000.");
}

/** For an option that a second use would silently override. */
export function parseOneSymbol(text: string, earlier?: string): string {
  if (earlier !== undefined) throw new InvalidArgumentError("Give it once: a change takes one security at a time.");
  if (text.trim() === "") throw new InvalidArgumentError("Give a symbol, such as DHI.");
  return normaliseSymbol(text);
}

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

function collectAssumption(text: string, earlier?: string[]): string[] {
  if (text.includes("=")) return collect(text, earlier);
  throw new InvalidArgumentError("Write FIELD=VALUE, such as options=yes.");
}

export function withJsonOption(command: Command): Command {
  return command.option("--json", "print JSON instead of tables");
}

export function withIndexOptions(command: Command): Command {
  return withJsonOption(
    command
      .argument("<index>", "an index's symbol, or the path of a rulebook file")
      .option("--edition <id>", "use this edition of the rules, not the one in force"),
  );
}

export function withDataOptions(command: Command, holdings: string, { needsHoldings = true } = {}): Command {
  withIndexOptions(
    command
      .requiredOption("--data <path>", "a file or folder of market data; repeatable", collect)
      .addOption(new Option("--holdings <file>", holdings).makeOptionMandatory(needsHoldings))
      .option("--assume <field=value>", "a value for every blank of a field; repeatable", collectAssumption),
  );
  return withReadingOptions(command);
}

export function examples(...calls: string[]): string {
  return `\nExamples:\n${calls.map((call) => `  plumbline ${call}`).join("\n")}`;
}
