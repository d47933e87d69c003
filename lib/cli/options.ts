import { InvalidArgumentError, Option } from "commander";
import { Decimal } from "@/lib/core/decimal";
import { isMarketDate, isMonth } from "@/lib/core/market-date";
import { normaliseSymbol } from "@/lib/core/symbol";
import type { Command } from "./command";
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

/** Parses an argument, or says how to write it. */
export function parser<Value>(isValid: (text: string) => boolean, read: (text: string) => Value, fix: string) {
  return (text: string): Value => {
    if (isValid(text)) return read(text);
    throw new InvalidArgumentError(fix);
  };
}

const isLevel = (text: string): boolean => /^\d+(\.\d+)?$/.test(text) && new Decimal(text).gt(0);

export const parseDate = parser(isMarketDate, String, "Write a real date as YYYY-MM-DD, such as 2025-09-04.");
export const parseMonth = parser(isMonth, String, "Write the month as YYYY-MM, such as 2025-06.");
export const parseYear = parser((text) => /^\d{4}$/.test(text), Number, "Write the year in four digits, such as 2026.");
export const parseLevel = parser(isLevel, String, "Write a number above zero, such as 1000.");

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
