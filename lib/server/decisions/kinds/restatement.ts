import { z } from "zod";
import { counted, formatDate, formatDay, formatLongDay, formatNumber, formatPercent, signed } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import { defined, Refusal } from "@/lib/core/problems";
import { changedLevels, replayCloses, type ChangedLevel } from "@/lib/engine/levels/replay";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { MotionWording } from "@/lib/records/motion";
import type { RestatementResult } from "@/lib/records/restatement";
import { causesOf, findCorrection, type Correction } from "@/lib/server/calculation/corrections/find-correction";
import { largestChange } from "@/lib/server/calculation/corrections/replay-index";
import { forgetCorrection } from "@/lib/server/calculation/corrections/watch-corrections";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import { findLedgerLines } from "@/lib/server/record/indices/find-closes";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { replaceCloses } from "@/lib/server/record/indices/store-closes";
import { keepFormerLevels, publicationOf } from "@/lib/server/record/published/published-levels";
import type { Actor } from "@/lib/workflow/roles";
import type { MotionRules } from "./motion-rules";

/** Puts the corrected closes in the place of the published ones, which are kept under the announcement's reference. */
async function restateLevels(
  transaction: Transaction,
  actor: Actor,
  { record, dataVersion }: LoadedIndex,
  { levels, replayed }: Correction,
  reference: string,
): Promise<void> {
  const indexSymbol = record.symbol;
  const first = defined(replayed[0], "a restated day");
  const ledger = await findLedgerLines({ indexSymbol, from: first.close.date }, transaction);
  await keepFormerLevels(transaction, { reference, indexSymbol, levels, ledger });
  await replaceCloses(transaction, indexSymbol, replayed, dataVersion);
  await forgetCorrection(transaction, indexSymbol);
  await appendEvent(transaction, actor, {
    type: "index.levels-restated",
    indexSymbol,
    reference,
    days: levels.length,
    from: levels[0]?.date ?? first.close.date,
  });
}

const SERIES = ["price", "total", "net"] as const;

function wordingOf(symbol: string, { levels, causes }: Pick<RestatementResult, "levels" | "causes">): MotionWording {
  const [first = "", last = first] = [levels[0]?.date, levels.at(-1)?.date];
  const span = (format: (date: string) => string): string =>
    first === last ? `of ${format(first)}` : `from ${format(first)} to ${format(last)}`;
  const largest = largestChange(levels);
  const size = largest.abs().lt("0.0000005") ? "is under 0.0001%" : `is ${signed(formatPercent(largest, 4))}`;
  return {
    title: `Restatement of ${symbol} ${span(formatDate)}`,
    headline: `${symbol} restates ${levels.length === 1 ? "its close" : counted(levels.length, "close")} ${span(formatLongDay)}`,
    paragraphs: [`The largest change in any series ${size}. The values first published stay on record.`, ...causes],
    tables: [
      {
        label: "Restated levels",
        columns: [
          "Date",
          "Price, published",
          "Price, restated",
          "Total, published",
          "Total, restated",
          "Net, published",
          "Net, restated",
        ],
        textColumns: 1,
        rows: levels.map(({ date, was, now }) => [
          formatDay(date),
          ...SERIES.flatMap((series) => [was, now].map((side) => formatNumber(side[series], 4))),
        ]),
      },
    ],
  };
}

function factsOf(levels: ChangedLevel[]): Record<string, string> {
  return {
    "Closes that change": `${levels.length}, the last on ${formatDate(levels.at(-1)?.date ?? "")}`,
    "Hash of their values": hashOf(levels).slice(0, 16),
  };
}

/** Replaces published levels by those of the corrected data, from the moment of its announcement. */
export const RESTATEMENT_MOTION: MotionRules<Record<string, never>, RestatementResult> = {
  terms: z.strictObject({}),

  async calculate(index, _terms, { checking }) {
    const { market, heading } = index;
    const correction = await findCorrection(index);
    const { levels, history } = correction;
    if (levels.length === 0)
      throw new Refusal(
        "conflict",
        `The published levels of ${heading.symbol} agree with the data, so there is nothing to restate.`,
      );
    const causes = checking?.result.causes ?? (await causesOf(index, correction));
    const due = market.calendar.shift(heading.today, 1);
    return {
      effective: due,
      noticeDue: due,
      topic: "levels",
      wording: wordingOf(heading.symbol, { levels, causes }),
      facts: factsOf(levels),
      result: { levels, causes, history },
      departures: [],
      suggestedReason: "The data behind these levels has been corrected.",
    };
  },

  async planRelease(actor, index) {
    const correction = await findCorrection(index);
    const { hold } = await publicationOf(index.record.symbol);
    if (hold && correction.levels.some(({ date }) => date >= hold.from))
      throw new Refusal(
        "conflict",
        `This announcement would give levels that are withheld, as publication is ${hold.kind}. Resume publication first.`,
      );
    return (transaction, reference) => restateLevels(transaction, actor, index, correction, reference);
  },

  replay({ market, rulebook }, { index, result }) {
    const levels = changedLevels(
      replayCloses((date) => ({ market, edition: editionOn(rulebook, date), assumptions: {} }), result.history),
    );
    return { result: { ...result, levels }, wording: wordingOf(index.symbol, { ...result, levels }) };
  },
};
