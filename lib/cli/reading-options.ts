import path from "node:path";
import { InvalidArgumentError } from "commander";
import { listed } from "@/lib/core/format";
import { isMarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { readSymbol } from "@/lib/imports/cells/symbol";
import { MEANINGS, SCALES, type Choices, type ColumnChoice, type Scale } from "@/lib/imports/choices";
import { KINDS } from "@/lib/imports/header/columns";
import type { ReadOptions } from "@/lib/imports/read-table";
import type { Command } from "./command";

/** A value for one file, or for all that need it. */
interface Answer<Value> {
  file?: string;
  value: Value;
}

type Answers<Name extends keyof Choices> = Answer<NonNullable<Choices[Name]>>[];

export interface ReadingOptions {
  symbol?: Answers<"symbol">;
  date?: Answers<"date">;
  dateOrder?: Answers<"dateOrder">;
  decimal?: Answers<"decimalMark">;
  sheet?: Answers<"sheet">;
  kind?: Answers<"kind">;
  column?: Choices["columns"];
}

function answers<Value>(read: (text: string) => Value | undefined, cure: string) {
  return (text: string, earlier: Answer<Value>[] = []): Answer<Value>[] => {
    const [, file, typed = text] = /^(.+?)=(.+)$/.exec(text) ?? [];
    const value = read(typed.trim());
    if (value === undefined) throw new InvalidArgumentError(cure);
    if (earlier.some((answer) => answer.file === file)) {
      throw new InvalidArgumentError("Give it once, or once for each file as FILE=VALUE.");
    }
    return [...earlier, { file, value }];
  };
}

const oneOf =
  <Value>(values: Record<string, Value>) =>
  (text: string): Value | undefined =>
    new Map(Object.entries(values)).get(text.toLowerCase());

function symbolOf(text: string): string | undefined {
  const symbol = readSymbol(text);
  return typeof symbol === "string" ? symbol : undefined;
}

function collectColumn(text: string, earlier: Choices["columns"] = {}): Record<string, ColumnChoice> {
  const [, heading, name, units] = /^(.+)=(\w+)(?::(\w+))?$/.exec(text.trim()) ?? [];
  const meaning = name === "ignore" ? null : MEANINGS.find((each) => each === name?.toLowerCase());
  if (!heading || meaning === undefined) {
    throw new InvalidArgumentError('Write HEADING=COLUMN, such as "Last=close", with one of our columns or ignore.');
  }
  if (units && !Object.hasOwn(SCALES, units)) {
    throw new InvalidArgumentError(`After the colon write ${listed(Object.keys(SCALES), "or")}.`);
  }
  return { ...earlier, [heading]: { meaning, scale: units as Scale | undefined } };
}

export function withReadingOptions(command: Command): Command {
  const orders = oneOf({ day: "day", dmy: "day", month: "month", mdy: "month" });
  const marks = oneOf({ point: ".", ".": ".", comma: ",", ",": "," });
  const kinds = oneOf(Object.fromEntries(KINDS.map((kind) => [kind, kind])));
  const dateOf = (text: string): string | undefined => (isMarketDate(text) ? text : undefined);
  return command
    .optionsGroup("Where a file does not say (write FILE=VALUE for one file among several):")
    .option("--symbol <symbol>", "the security of a price history", answers(symbolOf, "Give a symbol, such as DHI."))
    .option(
      "--date <date>",
      "the day of a screener or a list of prices",
      answers(dateOf, "Write a real date as YYYY-MM-DD."),
    )
    .option(
      "--date-order <first>",
      "day or month: which is first in 01/02/2025",
      answers(orders, "Write day or month."),
    )
    .option("--decimal <mark>", "point or comma: the decimal mark in 1.234", answers(marks, "Write point or comma."))
    .option(
      "--sheet <name>",
      "the sheet of a workbook to read",
      answers((text) => text || undefined, "Name a sheet."),
    )
    .option("--kind <kind>", listed(KINDS, "or"), answers(kinds, `Write ${listed(KINDS, "or")}.`))
    .option("--column <heading=column>", "what a column is, with :millions or the like; repeatable", collectColumn)
    .optionsGroup("Options:");
}

const isNamed = (file: string, name: string): boolean =>
  path.resolve(file) === path.resolve(name) || path.basename(file) === name;

/** Gives each of the files its own choices. */
export function choicesFor(options: ReadingOptions, files: string[]): (file: string) => ReadOptions {
  const { symbol, date, dateOrder, decimal, sheet, kind, column } = options;
  for (const { file: name } of [symbol, date, dateOrder, decimal, sheet, kind].flatMap(
    (given): Answer<unknown>[] => given ?? [],
  )) {
    if (name === undefined || files.some((file) => isNamed(file, name))) continue;
    throw new Refusal(
      "bad-input",
      `An option names ${name}, which is not among the files. Check the name before the = sign.`,
    );
  }
  return (file) => {
    const own = <Value>(given?: Answer<Value>[]): Value | undefined =>
      given?.find((answer) => answer.file !== undefined && isNamed(file, answer.file))?.value;
    const any = <Value>(given?: Answer<Value>[]): Value | undefined =>
      own(given) ?? given?.find((answer) => answer.file === undefined)?.value;
    return {
      symbol: any(symbol),
      date: any(date),
      dateOrder: any(dateOrder),
      decimalMark: any(decimal),
      sheet: any(sheet),
      kind: any(kind),
      columns: column,
      shared:
        files.length > 1 ? [...(own(symbol) ? [] : ["symbol" as const]), ...(own(date) ? [] : ["date" as const])] : [],
    };
  };
}
