import { expect, it } from "vitest";
import { previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { whyNot } from "@/lib/server/calculation/previews/why-not";
import { searchSecurities } from "@/lib/server/market/versions/search-securities";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  importRows,
  indexSymbol,
  launch,
  propose,
} from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const query = { indexSymbol, remove: "OSCAR", date: null, assumptions: [] };
const candidates = (more = {}) => previewCandidates(people.analyst, { ...query, ...more });

it("walks past the best candidate, and says why for any symbol", async () => {
  await launch(AUGUST);
  expect((await candidates()).walk).toMatchObject({
    value: {
      selected: "NEXT",
      candidates: [{ symbol: "BIG", passes: false }, { symbol: "NEXT" }, { symbol: "THIRD" }, { symbol: "FOURTH" }],
      funnel: [{ id: "options", failed: 0, unknown: 1, remaining: 4 }],
    },
  });
  const verdict = async (symbol: string) => (await whyNot(people.analyst, query, symbol)).verdict;
  expect(await verdict("big")).toMatch(/number 1 in the candidate ranking, but fails a check\. Top five/);
  expect(await verdict("NEXT")).toMatch(/the one selected/);
  expect(await verdict("THIRD")).toMatch(/NEXT comes before it/);
  expect(await verdict("BLANK")).toMatch(/“Options” unknown/);
  expect(await verdict("ALFA")).toMatch(/It is a constituent/);
  await expectRefusal(verdict("NOPE"), "unknown-symbol", /Check its spelling/);
});

it("counts on approved changes, so that one newcomer is not offered twice", async () => {
  await launch(AUGUST);
  const { proposalId: id } = await approve(await propose(change("OSCAR", "NEXT")));
  expect(await candidates({ remove: "MIKE" })).toMatchObject({
    foreseen: [{ id }],
    walk: { value: { selected: "THIRD" } },
  });
  expect(await candidates()).toMatchObject({ proposed: { id }, foreseen: [], walk: { value: { selected: "NEXT" } } });
});

it("walks as of an earlier close, but not outside the closes", async () => {
  await launch(AUGUST);
  await announce(change("OSCAR", "NEXT"));
  await close("2025-08-12");
  expect((await candidates({ date: "2025-08-11" })).walk).toMatchObject({ value: { selected: "NEXT" } });
  await expectRefusal(candidates({ date: "2025-08-13" }), "bad-input", /Choose a day in that span/, "date");
});

it("selects nobody where nobody passes", async () => {
  await launch(AUGUST);
  await importRows("symbol,options", "NEXT,no", "THIRD,no", "FOURTH,no");
  expect((await candidates()).walk).toMatchObject({ value: { selected: null, candidates: [{ symbol: "BIG" }] } });
  await expectRefusal(propose(change("OSCAR", "BIG")), "judgment-needed", /The walk selects nobody/);
});

it("says what to import where the data does not reach back six months", async () => {
  await launch("2025-04-01");
  expect((await candidates()).walk).toMatchObject({
    refusal: {
      code: "missing-data",
      message: expect.stringMatching(/do not reach back six months.*Import earlier prices/),
    },
  });
  await expectRefusal(
    propose(change("OSCAR", "NEXT")),
    "missing-data",
    /do not reach back six months.*Import earlier prices/,
  );
});

it("finds securities by the start of a symbol, then by name", async () => {
  const found = await searchSecurities(people.analyst, "ho", null);
  expect(found.map(({ symbol }) => symbol).slice(0, 2)).toEqual(["HOTEL", "ALFA"]);
});
