import { readFile } from "node:fs/promises";
import path from "node:path";
import { Decimal } from "@/lib/core/decimal";
import { formatDay, formatNumber, formatPercent, signed } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { TICK_FATES } from "@/lib/engine/intraday/tape";
import { getLiveDay, listLiveValues, type RecordedValue } from "@/lib/server/calculation/intraday/get-intraday";
import { replayDay, type Replay } from "@/lib/server/calculation/intraday/replay-day";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { FATE_NAMES, type LiveDayView } from "@/lib/views/calculation/intraday";
import { printResult, printWarnings, type Paragraph } from "../output";
import { figure, table, text } from "../show/table";
import { commandLineActor, openExisting, type WorkspaceOptions } from "./open";

export interface ReplayOptions extends WorkspaceOptions {
  invented?: boolean;
  date?: string;
  speed: number;
  index?: string;
}

async function readTrades(file: string): Promise<Replay["file"]> {
  try {
    return { name: path.basename(file), bytes: await readFile(file) };
  } catch {
    throw new Refusal("bad-file", `${file} cannot be read. Check the path, and that it names a file.`);
  }
}

const level = (value: string | null | undefined): string => (value ? formatNumber(value, 2) : "");

function showDay({ date, indices, counts }: LiveDayView, values?: RecordedValue[]): Paragraph[] {
  const lines = values?.map(({ time, level: value, stale }) => `${time}  ${level(value)}${stale ? "  stale" : ""}`);
  return [
    lines?.join("\n") ?? null,
    table(indices, [
      text("Index", ({ symbol }) => symbol),
      figure("Previous close", ({ previousClose }) => level(previousClose)),
      figure("Low", ({ range }) => level(range?.low)),
      figure("High", ({ range }) => level(range?.high)),
      figure("Last", ({ latest }) => level(latest?.level)),
      figure("Change", ({ latest, previousClose }) =>
        latest?.level ? signed(formatPercent(new Decimal(latest.level).div(previousClose).minus(1))) : "",
      ),
      text("At (ET)", ({ latest }) => (latest ? `${latest.time}${latest.stale ? " stale" : ""}` : "")),
    ]),
    `Ticks of ${formatDay(date)}. ${TICK_FATES.map((fate) => `${FATE_NAMES[fate]}: ${formatNumber(counts[fate])}.`).join(" ")}`,
  ];
}

export async function replay(file: string | undefined, options: ReplayOptions): Promise<void> {
  await openExisting(options.workspace);
  const actor = commandLineActor();
  const symbol = options.index && (await loadIndex(options.index)).record.symbol;
  const trades = file === undefined ? null : await readTrades(file);
  let interrupted = false;
  // So that the day is marked as ended, and no screen waits for its next value.
  process.once("SIGINT", () => (interrupted = true));
  const { dayId, warnings } = await replayDay(
    actor,
    { file: trades, date: options.date ?? null, speed: options.speed },
    async () => {
      await new Promise(setImmediate);
      if (interrupted) throw new Refusal("conflict", "The replay was stopped.");
    },
  );
  const day = await getLiveDay(actor, dayId);
  printWarnings([...warnings, ...day.leftOut.map((index) => `${index.symbol} is left out. ${index.reason}`)]);
  const values = symbol ? await listLiveValues(actor, dayId, symbol) : undefined;
  const { date, counts, indices } = day;
  printResult(options, { date, counts, indices, values }, () => showDay(day, values));
}
