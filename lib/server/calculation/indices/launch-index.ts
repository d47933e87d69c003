import { z } from "zod";
import { Decimal } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import { newYorkDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { HoldingRow } from "@/lib/core/records";
import type { Basis } from "@/lib/engine/basis";
import { positionsFromHoldings, requireNotional, resolveHoldings } from "@/lib/engine/changes/read-holdings";
import { previewDates } from "@/lib/engine/changes/rebalance";
import { checkIndex, type IndexCheck } from "@/lib/engine/checks/check-index";
import { toPositions, type Position } from "@/lib/engine/composition/positions";
import { firstClose } from "@/lib/engine/levels/close-day";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import { readSymbolList } from "@/lib/imports/read-symbol-list";
import { assumptionsField, dateField, idField } from "@/lib/records/input-fields";
import { findRulebook, requireSameRules } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadHoldings } from "@/lib/server/market/versions/load-holdings";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { stopShowingBefore } from "@/lib/server/platform/results/stored-results";
import { validate } from "@/lib/server/platform/validate";
import { closeRows, type CloseRows } from "@/lib/server/record/indices/close-rows";
import { findIndexState } from "@/lib/server/record/indices/index-rows";
import { storeLaunch } from "@/lib/server/record/indices/store-closes";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { reviewResult } from "../previews/preview-review";

const schema = z.object({
  indexSymbol: idField,
  date: dateField,
  level: z
    .string()
    .trim()
    .refine(
      (text) => /^\d{1,12}(\.\d{1,12})?$/.test(text) && Number(text) > 0,
      "Enter a level above zero, such as 1000.",
    ),
  rehearsal: z.boolean(),
  /** An imported holdings file. Without one, `symbols` names the constituents. */
  holdingsFileId: z.int().nullable().default(null),
  symbols: z.string().max(100_000).default(""),
  /** Or the rulebook selects them, as of the date. */
  byRules: z.boolean().default(false),
  assumptions: assumptionsField,
});

export type LaunchInput = z.input<typeof schema>;
type Launch = z.output<typeof schema>;

async function holdingsOf({ holdingsFileId, symbols }: Launch): Promise<HoldingRow[]> {
  if (holdingsFileId === null) {
    if (symbols.trim()) return readSymbolList(symbols);
    throw new Refusal("bad-input", "Choose a holdings file, or type the constituents' symbols.", { field: "symbols" });
  }
  return loadHoldings(holdingsFileId);
}

async function startingConstituents(
  basis: Basis,
  launch: Launch,
): Promise<{ positions: Position[]; warnings: string[] }> {
  const { date } = launch;
  if (launch.byRules) {
    const { change, warnings, checks } = reviewResult(basis, null, previewDates(basis, date));
    return {
      positions: toPositions(basis.market, change.adds),
      warnings: [...(checks.find(({ id }) => id === "seats")?.notes ?? []), ...warnings],
    };
  }
  const { held, warnings } = resolveHoldings(basis.market, await holdingsOf(launch), date);
  const positions = positionsFromHoldings(basis, held, date);
  if (basis.edition.replacement) requireNotional(held, date);
  return { positions, warnings };
}

async function calculateLaunch(launch: Launch): Promise<{ check: IndexCheck; rows: CloseRows }> {
  const { date } = launch;
  const { rulebook } = await findRulebook(launch.indexSymbol);
  const { market, dataVersion } = await loadMarket();
  market.requireCovered(date, "date");
  if (!launch.rehearsal && date > newYorkDate(new Date())) {
    throw new Refusal(
      "bad-input",
      `${formatDate(date)} is still to come. Choose an earlier day, or launch a rehearsal.`,
      { field: "date" },
    );
  }
  const basis = { market, edition: editionOn(rulebook, date), assumptions: readAssumptions(launch.assumptions) };
  const { positions, warnings } = await startingConstituents(basis, launch);
  const baselineCount = positions.length;
  const check = checkIndex(basis, { date, positions, baselineCount });
  const close = firstClose(basis, positions, date, new Decimal(launch.level));
  return {
    check: { ...check, warnings: [...new Set([...warnings, ...check.warnings])] },
    rows: closeRows(basis, close, { indexSymbol: rulebook.symbol, baselineCount, dataVersion }),
  };
}

/** The constituents, weights and checks that a launch would start with. */
export async function previewLaunch(actor: Actor, input: LaunchInput): Promise<IndexCheck> {
  const launch = validate(schema, input);
  authorise(actor, "launch");
  return (await calculateLaunch(launch)).check;
}

export async function launchIndex(actor: Actor, input: LaunchInput): Promise<void> {
  const launch = validate(schema, input);
  authorise(actor, "launch");
  const rules = await findRulebook(launch.indexSymbol);
  const { rows } = await calculateLaunch(launch);
  const { close, composition } = rows;
  const { indexSymbol, date, baselineCount } = composition;
  const { rehearsal } = launch;
  await write(async (transaction) => {
    if (await findIndexState(indexSymbol, transaction)) {
      throw new Refusal("conflict", `${indexSymbol} is launched already. Open it from the list of indices.`);
    }
    await requireSameRules(transaction, rules);
    await stopShowingBefore(transaction, close.dataVersion);
    await storeLaunch(transaction, rows, rehearsal);
    await appendEvent(transaction, actor, {
      type: "index.launched",
      indexSymbol,
      date,
      members: baselineCount,
      rehearsal,
      assumptions: launch.assumptions,
    });
  });
}
