import { expect, it } from "vitest";
import { previewReview } from "@/lib/server/calculation/previews/preview-review";
import { enterValues } from "@/lib/server/calculation/securities/enter-values";
import { getSecurity } from "@/lib/server/calculation/securities/get-security";
import { AUGUST, expectRefusal, importActions, importRows, launch } from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const standing = async (symbol: string, index: string) =>
  (await getSecurity(people.auditor, symbol)).standings.find((each) => each.symbol === index);

it("gives a security's standing in every index, as of the latest close", async () => {
  await launch(AUGUST);
  await importActions("2025-09-02,ALFA,split,2,,");
  const view = await getSecurity(people.auditor, "alfa");
  expect(view.standings).toHaveLength(43);
  expect(view.prices.at(-1)).toMatchObject({ date: AUGUST, value: Number(view.price) });
  expect(Number((await standing("ALFA", "HGX"))?.weight)).toBeGreaterThan(0);
  expect(await standing("NEXT", "HGX")).toMatchObject({
    weight: null,
    why: expect.stringMatching(/only by the candidate ranking/),
  });
  expect(view.standings.filter(({ why }) => !why.startsWith("Not launched. ")).map(({ symbol }) => symbol)).toEqual([
    "HGX",
  ]);
  await expectRefusal(getSecurity(people.auditor, "NOSUCH"), "unknown-symbol", /NOSUCH is not in the market data/);
});

it("saves typed values from their date, and refuses all of them for one that is wrong", async () => {
  await launch(AUGUST);
  const enter = (actor, ...values: string[]) =>
    enterValues(actor, {
      field: "free_float",
      asOf: AUGUST,
      values: values.map((value, row) => ({ symbol: ["ALFA", "NEXT"][row]!, value })),
    });
  const changes = async (symbol: string) => (await getSecurity(people.auditor, symbol)).attributes.slice(1);
  await expectRefusal(enter(people.auditor, "0.5"), "forbidden", /import data/);
  await expectRefusal(enter(people.analyst, "0.5", "85"), "bad-input", /^NEXT/, "NEXT");
  expect(await changes("ALFA")).toEqual([]);
  await enter(people.analyst, "0.5", "");
  expect(await changes("ALFA")).toEqual([{ from: AUGUST, values: { "Free float": "50.0%" } }]);
  expect(await changes("NEXT")).toEqual([]);
});

it("names the blanks even where they leave nobody to select", async () => {
  await launch(AUGUST);
  await importRows("symbol,tags", "NEXT,infra-materials");
  const view = await previewReview(people.analyst, {
    indexSymbol: "IPAVE",
    month: null,
    date: AUGUST,
    assumptions: [],
  });
  expect(view.result.ok).toBe(false);
  expect(view.blanks).toContainEqual(
    expect.objectContaining({ field: "free_float", securities: [expect.objectContaining({ symbol: "NEXT" })] }),
  );
});

it("sets a themed index's sectors against every listed stock", async () => {
  await launch(AUGUST);
  await importRows("symbol,exchange,icb,sector", "NEXT,NASDAQ,30201025,Energy");
  const { result } = await previewReview(people.analyst, {
    indexSymbol: "OFIN",
    month: null,
    date: AUGUST,
    assumptions: [],
  });
  const energy = result.ok ? result.value.selection?.sectors.find(({ sector }) => sector === "Energy") : undefined;
  expect(energy?.index).toBe("1");
  expect(Number(energy?.market)).toBeGreaterThan(0);
  expect(Number(energy?.market)).toBeLessThan(0.5);
});
