import { describe, expect, it } from "vitest";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { previewDraft } from "@/lib/server/calculation/rulebook-drafts/preview-draft";
import { saveRulebook } from "@/lib/server/calculation/rulebook-drafts/save-rulebook";
import { startCopy, startEdit } from "@/lib/server/calculation/rulebook-drafts/start-draft";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { getRulebook } from "@/lib/server/desk/pages/get-rulebook";
import { findRulebook, listRulebooks, requireSameRules } from "@/lib/server/market/rulebooks/find-rulebook";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { database } from "@/lib/server/platform/database/client";
import type { DraftQuery } from "@/lib/views/calculation/rulebook-draft";
import { MEMBERS } from "./support/market";
import { announce, change, expectRefusal, stateOf } from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const copyOfHgx = async (): Promise<string> => (await startCopy(people.analyst, "HGX")).text;
const save = (text: string, version?: number) =>
  saveRulebook(people.analyst, { text, editing: version ? { symbol: "HGX2", version } : null });
const launch = (indexSymbol: string) =>
  launchIndex(people.analyst, {
    indexSymbol,
    date: "2025-08-04",
    level: "1000",
    rehearsal: true,
    symbols: Object.keys(MEMBERS).join(),
  });
const preview = (text: string, terms: Partial<DraftQuery> = {}) =>
  previewDraft(people.auditor, {
    text,
    original: "HGX",
    editing: null,
    membersOf: null,
    date: null,
    assumptions: [],
    ...terms,
  });

describe("saving", () => {
  it("keeps each version, with an audit event, and runs on the last", async () => {
    const text = await copyOfHgx();
    const looser = text.replace("cap: 0.15", "cap: 0.2");
    expect([await save(text), await save(looser, 1), await save(looser, 2)].map(({ version }) => version)).toEqual([
      1, 2, 2,
    ]);
    expect((await database().ownRulebook.findMany()).map((row) => row.text)).toEqual([text, looser]);
    expect((await findRulebook("hgx2")).text()).toBe(looser);
    expect(await listRulebooks()).toHaveLength(44);
    expect((await listEvents(people.auditor, { topic: "index" })).map(({ summary }) => summary)).toEqual([
      "Saved version 2 of the rulebook of HGX2, Copy of PHLX Housing Sector",
      "Saved version 1 of the rulebook of HGX2, Copy of PHLX Housing Sector",
    ]);
    expect(await copyOfHgx()).toContain("symbol: HGX3");
  });

  it("is for analysts and administrators", async () => {
    const draft = { text: await copyOfHgx(), editing: null };
    for (const actor of [people.chair, people.publisher, people.auditor])
      await expectRefusal(saveRulebook(actor, draft), "forbidden", /analyst or administrator/);
    expect(await saveRulebook(people.administrator, draft)).toEqual({ symbol: "HGX2", version: 1 });
  });

  it.each([
    ["symbol: HGX", "symbol: HGX", /HGX is already a symbol of PHLX/],
    ["symbol: XHGX", "symbol: XHGX", /XHGX is already a symbol of PHLX/],
    ["symbol: HGX2", "symbol: HGX2", /HGX2 is already a symbol of Copy/],
    ["symbol: MINE\nnetReturnSymbol: MINE", "netReturnSymbol: MINE", /MINE is already/],
    ["symbol: MINE\nfamily: Intellidex", "family: Intellidex", /shipped family/],
  ])("refuses %j at its line", async (written, line, message) => {
    const first = await copyOfHgx();
    await save(first);
    const text = first.replace("symbol: HGX2", written);
    const problems = [{ row: text.split("\n").indexOf(line) + 1, message: expect.stringMatching(message) }];
    const editing = { symbol: "HGX", version: 1 };
    await expect(saveRulebook(people.analyst, { text, editing })).rejects.toMatchObject({ view: { problems } });
    expect((await preview(text)).problems).toMatchObject(problems);
  });

  it("lets one of two edits of the same version through", async () => {
    const text = await copyOfHgx();
    await save(text);
    const results = await Promise.allSettled([save(`${text}# One`, 1), save(`${text}# Two`, 1)]);
    expect(results.flatMap((result) => (result.status === "rejected" ? result.reason.message : []))).toEqual([
      expect.stringContaining("analyst saved version 2 of HGX2 while you were editing"),
    ]);
  });

  it("stops a launch that was calculated on the version before", async () => {
    const text = await copyOfHgx();
    await save(text);
    const before = await findRulebook("HGX2");
    await save(text.replace("cap: 0.15", "cap: 0.2"), 1);
    await expectRefusal(requireSameRules(database(), before), "conflict", /just been edited/);
  });

  it("ends at the launch, after which the rules can only be copied", async () => {
    const text = await copyOfHgx();
    await save(text);
    expect((await getRulebook(people.analyst, "HGX2")).editable).toBe(true);
    await launch("HGX2");
    expect((await getRulebook(people.analyst, "HGX2")).editable).toBe(false);
    await expectRefusal(save(`${text}# Later`, 1), "conflict", /HGX2 is launched/);
    await expectRefusal(startEdit(people.analyst, "HGX2"), "conflict", /is launched/);
    await expectRefusal(startEdit(people.analyst, "DYI"), "conflict", /comes with Plumbline/);
    expect(await save(text.replace("HGX2", "HGX3"), 1)).toEqual({ symbol: "HGX3", version: 1 });
  });
});

it("takes an own index from a proposal through its notice to the close that applies it", async () => {
  await save(await copyOfHgx());
  await launch("HGX2");
  const read = await announce(change("OSCAR", "NEXT", { indexSymbol: "HGX2" }));
  expect(await database().announcement.findMany()).toMatchObject([{ indexSymbol: "HGX2" }]);
  await closeIndex(
    people.analyst,
    { indexSymbol: "HGX2", through: "2025-08-15", acceptDefaults: false },
    takeByDefault,
  );
  expect(await stateOf(read)).toBe("effective");
});

describe("the preview", () => {
  it("weights the original's members by both rulebooks", async () => {
    await launch("HGX");
    const uncapped = (await copyOfHgx()).replace(/stages: \[\{ cap: 0.15 .*/, "stages: []");
    const { comparison } = await preview(uncapped, { membersOf: "HGX" });
    if (!comparison?.ok) throw new Error("Expected a comparison");
    const { original, draft, overlap } = comparison.value;
    expect(original).toMatchObject({ value: { count: 14, largest: { weight: "0.15" } } });
    expect(draft).toMatchObject({ value: { largest: { symbol: "ALFA", weight: expect.stringMatching(/^0.230769/) } } });
    // The caps take only from the two largest, 30 and 25 of 130, which come down to 15% each.
    expect(Number(overlap)).toBeCloseTo(1 - (55 / 130 - 0.3), 12);
  });

  it("says where members must come from, and which day has no prices", async () => {
    const text = await copyOfHgx();
    const refused = (message: RegExp) => ({ refusal: { message: expect.stringMatching(message) } });
    expect((await preview(text)).comparison).toMatchObject({
      value: { draft: refused(/members of a launched index/) },
    });
    expect((await preview(text, { date: "2025-07-04" })).comparison).toMatchObject(refused(/closed on 4 Jul 2025/));
  });

  it("gives only the problems of a text that is no rulebook", async () => {
    expect(await preview("format: 1\nname: [")).toMatchObject({ problems: [{ row: 2 }], comparison: null });
  });
});
