import { beforeAll, describe, expect, test } from "vitest";
import type { Edition } from "@/lib/engine/rulebook/schema";
import type { ProposalResult } from "@/lib/records/proposal-content";
import { proposalWorkbook } from "@/lib/workbook/formulas/proposal-workbook";
import type { Worksheet } from "@/lib/workbook/write-xlsx";
import { inventProposal, stocksOf, type Scene } from "./engine/invent-proposals";
import { hasLibreOffice, recalculate, type Calculated } from "./libreoffice";
import { lastingFolder } from "./server/support/workspace";

// Among the builders, one is foreign, one has no word on options, and the lightest trades thinly.
const builders = (count: number, steepness: number) =>
  stocksOf(count, steepness, (at) => ({
    icb_legacy: "3728",
    ...{ 3: { country: "CA" }, 5: { options: null }, 15: { volume: 26_000 }, 17: { country: "GB" } }[at],
  }));
// The last thirty run from well under the floor to just over it.
const INFRASTRUCTURE = stocksOf(90, 0.9, (at) => ({
  tags: ["infra-equipment"],
  free_float: "1",
  us_revenue_share: "1",
  ...(at >= 60 && { close: 10, shares: 31e6 + (at - 60) * 3e6 }),
}));
const pinned = (edition: Edition): Edition => ({
  ...edition,
  weighting: {
    ...edition.weighting,
    stages: edition.weighting.stages.map((stage) => ({ ...stage, floorRule: "pinned" })),
  },
});

const SCENES = {
  "a replacement in HGX": { index: "HGX", stocks: builders(22, 0.8), members: 16, remove: "S0009", add: "S0019" },
  "an addition to HGX, 2018 edition": {
    index: "HGX",
    edition: "2018",
    stocks: builders(22, 0.8),
    members: 16,
    add: "S0017",
  },
  "a removal from HGX": { index: "HGX", stocks: builders(16, 0.8), members: 16, remove: "S0001" },
  "a rebalance of HGX": { index: "HGX", stocks: builders(16, 1.3), members: 16 },
  "a rebalance of HGX, 2018 edition": { index: "HGX", edition: "2018", stocks: builders(16, 1.2), members: 16 },
  "a rebalance of HGX, 2018 edition, with one member at 15%": {
    index: "HGX",
    edition: "2018",
    stocks: builders(16, 0.7),
    members: 16,
  },
  "a rebalance of HGX with a cap waived": { index: "HGX", stocks: builders(10, 1), members: 10, waivedCap: "0.12" },
  "IPAVE's cap and floor": { index: "IPAVE", stocks: INFRASTRUCTURE, members: 50 },
  "IPAVE with the floor pinned": { index: "IPAVE", stocks: INFRASTRUCTURE, members: 50, alter: pinned },
  "an Intellidex's two tiers": { index: "DZC", stocks: stocksOf(60, 0.6, () => ({ tags: ["software"] })), members: 30 },
  "an Intellidex with empty seats": {
    index: "DZC",
    stocks: stocksOf(20, 0.6, () => ({ tags: ["software"] })),
    members: 5,
  },
  "an Intellidex's tiers by sector": { index: "DYI", stocks: stocksOf(200, 0.6), members: 100 },
} satisfies Record<string, Scene>;

const FACTS = { state: "Awaiting votes", confidential: true, sample: false, revision: 1, contentHash: "abc" };

function made(scene: Scene): { result: ProposalResult; worksheets: Worksheet[] } {
  const { content, basis } = inventProposal(scene);
  return {
    result: content.result,
    worksheets: proposalWorkbook(content, basis, { ...FACTS, effective: content.effective }),
  };
}
const CASES = Object.entries(SCENES).map(([name, scene], at) => ({ name, at, ...made(scene) }));

const stored = (worksheets: Worksheet[]): Calculated =>
  Object.fromEntries(
    worksheets.map(({ name, rows }) => [
      name,
      rows.map((row) =>
        row.map(
          (cell) =>
            cell &&
            ("formula" in cell
              ? cell.result
              : "figure" in cell
                ? Number(cell.figure)
                : "text" in cell
                  ? cell.text
                  : cell.date),
        ),
      ),
    ]),
  );

/** The rows of a sheet's table, by its headings. */
function tableOf(rows: unknown[][] = [], first: string): Record<string, unknown>[] {
  const [headings = [], ...body] = rows.slice(rows.findIndex(([cell]) => cell === first));
  return body
    .filter(([cell]) => cell !== "Total")
    .map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at]])));
}
const summaryLine = (book: Calculated, label: string) => book.Summary!.find(([cell]) => cell === label)?.[1];

function expectNear(found: unknown, exact: string | null, what: string): void {
  expect(typeof found, what).toBe("number");
  expect(Math.abs(Number(found) - Number(exact)), what).toBeLessThanOrEqual(1e-11 * Math.max(1, Number(exact)));
}

/** Against the engine's result itself, and not the copy of it in the workbook. */
function expectTheEngine(book: Calculated, result: ProposalResult): void {
  const weights = tableOf(book.Weights, "Symbol");
  for (const { symbol, weight, indexShares } of result.constituents) {
    const row = weights.find((each) => each.Symbol === symbol)!;
    expectNear(row["Target weight"] ?? row["Weight by tier"] ?? row.Weight, weight, `the weight of ${symbol}`);
    expectNear(row["Index shares"], indexShares, `the index shares of ${symbol}`);
  }
  const checks =
    result.subject === "members" ? [...(result.added ? result.checks : []), ...result.continuingAfter] : result.checks;
  const tests = tableOf(book.Checks, "Check");
  expect(tests.map(({ Outcome }) => String(Outcome).toLowerCase())).toEqual(checks.map(({ status }) => status));
  checks.forEach(({ id, value, limit }, at) => {
    expectNear(tests[at]!.Value, value, id);
    expectNear(tests[at]!.Limit, limit, `the limit of ${id}`);
  });
  expectNear(summaryLine(book, "One-way turnover"), result.turnover, "turnover");
  if (result.subject === "members" && result.walk)
    expect(summaryLine(book, "Selected by the ranking")).toBe(result.walk.selected ?? "Nobody");
}

test("the cases have what they are meant to test", () => {
  const rounds = (name: keyof typeof SCENES) => {
    const { result } = CASES.find((each) => each.name === name)!;
    return result.subject === "rebalance" ? result.stages : [];
  };
  expect(rounds("a rebalance of HGX").map((stage) => stage.rounds.length > 1)).toEqual([true, true]);
  expect([
    rounds("a rebalance of HGX, 2018 edition")[0]!.exempt.length,
    rounds("a rebalance of HGX, 2018 edition, with one member at 15%")[0]!.exempt.length,
  ]).toEqual([2, 1]);
  expect(rounds("IPAVE's cap and floor")[0]!.rounds.some(({ floored }) => floored!.length > 0)).toBe(true);
  expect(rounds("IPAVE with the floor pinned")[0]!.weights).not.toEqual(rounds("IPAVE's cap and floor")[0]!.weights);
  expect(new Set(CASES.flatMap(({ result }) => result.checks.map(({ status }) => status)))).toEqual(
    new Set(["pass", "breach"]),
  );
});

test.each(CASES)("the results stored in the workbook of $name are the engine's", ({ result, worksheets }) => {
  expectTheEngine(stored(worksheets), result);
  expect(summaryLine(stored(worksheets), "In all")).toBe("Agrees");
});

describe.skipIf(!hasLibreOffice)("recalculated by LibreOffice", () => {
  const folder = lastingFolder();
  // A reviewer gives the tenth member the share count of a giant, which changes who the two largest are.
  const scene = SCENES["a rebalance of HGX"];
  const GIANT = 2e9;
  const whatIf = structuredClone(made(scene).worksheets);
  whatIf
    .find(({ name }) => name === "Weights")!
    .rows.find(([cell]) => cell && "text" in cell && cell.text === "S0010")![3] = { figure: String(GIANT) };
  let books: Calculated[];
  beforeAll(async () => {
    books = await recalculate([...CASES.map(({ worksheets }) => worksheets), whatIf], folder);
  }, 240_000);

  test.each(CASES)("the workbook of $name agrees with the engine", ({ result, at }) => {
    expectTheEngine(books[at]!, result);
    expect([summaryLine(books[at]!, "In all"), summaryLine(books[at]!, "Reason")]).toEqual([
      "Agrees",
      '=HYPERLINK("x")',
    ]);
  });

  test("a changed input gives what the engine gives for it", () => {
    const { result } = made({
      ...scene,
      stocks: scene.stocks.map((stock) => (stock.symbol === "S0010" ? { ...stock, shares: GIANT } : stock)),
    });
    const weights = tableOf(books.at(-1)!.Weights, "Symbol");
    expect(result.constituents[0]).toMatchObject({ symbol: "S0010", weight: "0.15" });
    for (const { symbol, weight, indexShares } of result.constituents) {
      const row = weights.find((each) => each.Symbol === symbol)!;
      expectNear(row["Target weight"], weight, symbol);
      expectNear(row["Index shares"], indexShares, symbol);
    }
    expect(summaryLine(books.at(-1)!, "In all")).toBe("Differs");
  });
});
