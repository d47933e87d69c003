import { z } from "zod";
import { listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { isRefusal } from "@/lib/core/problems";
import { sureDigits } from "@/lib/engine/comparison";
import type { IndexAtClose } from "@/lib/engine/levels/open-day";
import { dateField, idField } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { levelsThrough } from "@/lib/server/record/published/published-levels";
import { INDEX_FILES, type DayConstituent, type IndexFilesView } from "@/lib/views/publishing/index-files";
import type { Sheet } from "@/lib/workbook/write-sheet";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { actionsSheet, comingActions } from "./actions-sheet";
import { constituentSheet } from "./constituent-sheet";
import { isUnreleased, pendingOn, proFormaSheet } from "./pro-forma";
import { closingOn, openingAfter, type Remade } from "./published-day";

const schema = z.object({
  file: z.enum(INDEX_FILES, `There is no such file. There are ${listed(INDEX_FILES)}.`),
  date: dateField.optional(),
  proposal: idField.default("none"),
});

const levelOf = ({ index, divisor }: IndexAtClose): string => sureDigits(index.value.div(divisor)).toString();

function momentSheet({ record }: LoadedIndex, moment: Remade<IndexAtClose>, pricesOf: MarketDate): Sheet {
  const more = {
    divisor: moment.divisor.toString(),
    index_level: levelOf(moment),
    ...(moment.doubt && { warning: moment.doubt }),
  };
  return constituentSheet({
    indexSymbol: record.symbol,
    date: moment.date,
    pricesOf,
    positions: moment.index.positions,
    more,
  });
}

async function levelsSheet({ record: { symbol } }: LoadedIndex, through: MarketDate): Promise<Sheet> {
  return {
    header: [
      "index",
      "date",
      "price_return",
      "total_return",
      "net_return",
      "divisor",
      "carried_weight",
      "first_published",
      "restated_by",
    ],
    text: ["index", "restated_by"],
    rows: (await levelsThrough(symbol, through)).map(
      ({ date, price, total, net, divisor, carriedWeight, restatedFrom }) => [
        symbol,
        date,
        price,
        total,
        net,
        divisor,
        carriedWeight,
        restatedFrom[0]?.price ?? null,
        restatedFrom.at(-1)?.reference ?? null,
      ],
    ),
  };
}

/** One of an index's files, for a closed day: by default the latest. */
export async function exportIndexFile(
  actor: Actor,
  symbol: string,
  request: Record<string, string | undefined>,
): Promise<{ fileName: string; sheet: Sheet }> {
  authorise(actor, "read");
  const { file, date: day, proposal: proposalId } = validate(schema, request);
  const index = await loadIndex(symbol);
  const close = await closingOn(index, day ?? index.record.closedThrough);
  const { date } = close;
  const named = (sheet: Sheet, ...more: string[]): { fileName: string; sheet: Sheet } => ({
    fileName: [index.record.symbol, file, date, ...more, ...(index.record.rehearsal ? ["rehearsal"] : [])].join("-"),
    sheet,
  });
  switch (file) {
    case "closing":
      return named(momentSheet(index, close, date));
    case "next-open":
      return named(momentSheet(index, await openingAfter(index, close), date));
    case "actions":
      return named(actionsSheet(await comingActions(index, close)));
    case "levels":
      return named(await levelsSheet(index, date));
    case "pro-forma": {
      const { sheet, proposal } = await proFormaSheet(actor, index, close, proposalId);
      return named(sheet, "for", proposal.effective, ...(isUnreleased(proposal) ? ["confidential"] : []));
    }
  }
}

function sideBySide(close: IndexAtClose, open: IndexAtClose | null, index: LoadedIndex): DayConstituent[] {
  const rows = new Map<string, DayConstituent>();
  for (const [side, moment] of [
    ["close", close],
    ["open", open],
  ] as const) {
    for (const { security, indexShares, price } of moment?.index.positions ?? []) {
      const { id } = index.market.byId(security.id);
      const weight = sureDigits(indexShares.times(price).div(moment?.index.value ?? 1)).toString();
      const row = rows.get(id) ?? { ...security.refOn(moment?.date ?? close.date), close: null, open: null };
      rows.set(id, { ...row, [side]: { indexShares: indexShares.toString(), price: price.toString(), weight } });
    }
  }
  const weightOf = (row: DayConstituent): number => Number((row.close ?? row.open)?.weight);
  return [...rows.values()].sort((left, right) => weightOf(right) - weightOf(left));
}

export async function getIndexFiles(actor: Actor, symbol: string, day?: string): Promise<IndexFilesView> {
  authorise(actor, "read");
  const index = await loadIndex(symbol);
  const { launchedOn, closedThrough } = index.record;
  const close = await closingOn(index, validate(dateField, day ?? closedThrough));
  const { date } = close;
  const { calendar } = index.market;
  // The other files are still wanted on a day when the next open cannot be worked out.
  const opening = await openingAfter(index, close).catch((error: unknown) => {
    if (isRefusal(error)) return error.message;
    throw error;
  });
  const open = typeof opening === "string" ? null : opening;
  const pending = await pendingOn(actor, index, date);
  await recordAccess(actor, pending, "viewed", "The index's files");
  return {
    index: index.heading,
    date,
    before: date > launchedOn ? calendar.shift(date, -1) : null,
    opens: calendar.shift(date, 1),
    level: levelOf(close),
    divisor: close.divisor.toString(),
    opening:
      typeof opening === "string"
        ? { problem: opening }
        : { divisor: opening.divisor.toString(), changes: opening.ledger.map(({ description }) => description) },
    doubts: [close.doubt, open?.doubt].flatMap((doubt) => doubt ?? []),
    constituents: sideBySide(close, open, index),
    actionCount: (await comingActions(index, close)).length,
    closeCount: calendar.between(launchedOn, date).length,
    pending: pending.map((proposal) => ({
      id: proposal.id,
      title: proposal.title,
      effective: proposal.effective,
      state: STATE_NAMES[proposal.state],
      confidential: isUnreleased(proposal),
    })),
  };
}
