import { expect, it } from "vitest";
import { changeCalendar, previewClosure } from "@/lib/server/committee/calendar/change-calendar";
import { recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { loadMarket, loadMarketAt } from "@/lib/server/market/versions/load-market";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import { entryTitle, type ClosurePreview } from "@/lib/views/committee/calendar";
import {
  announce,
  AUGUST,
  change,
  close,
  expectRefusal,
  held,
  importActions,
  launch,
  overview,
  propose,
  proposed,
  rebalance,
  SEPTEMBER,
  view,
} from "../support/steps";
import { addPerson, people, useWorkspace } from "../support/workspace";
import { calendarOf, changeDay, linesOf, postpone } from "./steps";

useWorkspace();

const preview = (date: string, actor = people.administrator) => previewClosure(actor, { date });
const movesOf = ({ moves }: ClosurePreview) => moves.map((move) => `${entryTitle(move)}: ${move.from} to ${move.to}`);

it("shows every date that moves, saves nothing until it is confirmed, and then moves just those", async () => {
  await importActions("2025-09-22,ALFA,split,2,,");
  await launch(AUGUST);
  const before = await calendarOf("2025");
  const shown = await preview("2025-09-22");
  expect(movesOf(shown)).toEqual([
    "Takes effect: September 2025 rebalance of HGX: 2025-09-22 to 2025-09-23",
    "ALFA splits 2 for 1: 2025-09-22 to 2025-09-23",
  ]);
  expect(shown.cautions).toEqual([expect.stringMatching(/There are prices for Mon 22 Sep 2025/)]);
  expect(await calendarOf("2025")).toEqual(before);

  await changeDay("2025-09-22");
  const dates = new Map((await calendarOf("2025")).entries.map(({ key, date }) => [key, date]));
  expect(before.entries.filter(({ key, date }) => dates.get(key) !== date).map(({ key }) => key)).toEqual(
    shown.moves.map(({ key }) => key),
  );
  expect(await linesOf("2025-09")).toContain("2025-09-22 Market closed: A storm");
});

it("moves dates that are only counted across the day", async () => {
  await launch(AUGUST);
  expect(movesOf(await preview("2025-09-17"))).toEqual([
    "Announcement due: September 2025 rebalance of HGX: 2025-09-15 to 2025-09-12",
  ]);
  expect(movesOf(await preview("2026-01-02"))).toEqual(["Check day: HGX: 2026-01-02 to 2026-01-05"]);
  expect(movesOf(await preview("2025-10-08"))).toEqual([]);
});

it("is a data version: the close passes the day over, and an earlier version keeps its calendar", async () => {
  await launch(AUGUST);
  const { dataVersion } = await loadMarket();
  await changeDay("2025-08-06");
  expect((await loadMarket()).dataVersion).toBe(dataVersion + 1);
  expect((await loadMarketAt(dataVersion)).market.calendar.isTradingDay("2025-08-06")).toBe(true);
  await close("2025-08-07");
  expect((await overview()).levels.map(({ date }) => date)).toEqual(["2025-08-04", "2025-08-05", "2025-08-07"]);
});

it("applies a change announced for that day at the next open, and asks for a notice until one is out", async () => {
  await launch(AUGUST);
  const read = await announce(change("OSCAR", "NEXT"));
  expect((await changeDay("2025-08-12")).moves).toMatchObject([
    { to: "2025-08-13", note: expect.stringMatching(/^Announced/) },
  ]);
  expect(await view(read)).toMatchObject({ effective: "2025-08-13", content: { effective: "2025-08-12" } });
  expect((await getToday(people.analyst)).mine).toMatchObject([{ tag: "Closed day", action: "Postpone" }]);
  expect((await findAnnouncement(await postpone(read, "2025-08-13")))!.notice.effective).toBe("2025-08-13");
  expect((await getToday(people.analyst)).mine).toEqual([]);
  await close("2025-08-13");
  expect(await held()).toEqual(await proposed(read));
});

it("outdates an unannounced change dated that day, which recalculates to the next open", async () => {
  await launch(AUGUST);
  const read = await propose(change("OSCAR", "NEXT"));
  expect(movesOf(await preview("2025-08-12", await addPerson("both", "administrator", "analyst")))).toHaveLength(1);
  expect((await changeDay("2025-08-12")).moves).toEqual([]);
  expect((await view(read)).differences).toContainEqual({
    what: "Effective date",
    was: "Tue 12 Aug 2025",
    now: "a market closure (A storm)",
  });
  await recalculateProposal(people.analyst, read);
  expect(await view(read)).toMatchObject({ effective: "2025-08-13", differences: [] });
});

it("can be taken back, which returns an announced rebalance to its day", async () => {
  await launch(SEPTEMBER);
  const read = await announce(rebalance());
  const before = await calendarOf("2025-09");
  await changeDay("2025-09-22");
  expect((await view(read)).effective).toBe("2025-09-23");
  expect(await changeDay("2025-09-22")).toMatchObject({
    closed: false,
    moves: [{ from: "2025-09-23", to: "2025-09-22" }],
  });
  expect(await calendarOf("2025-09")).toEqual(before);
  await close("2025-09-22");
  expect(await held()).toEqual(await proposed(read));
});

it("is refused for a day that is closed or has a level, from another role, and on a stale preview", async () => {
  await launch(AUGUST);
  await expectRefusal(preview("2025-09-01"), "closed-day", /already \(Labor Day\)/, "date");
  await expectRefusal(preview("2025-08-09"), "closed-day", /Saturday/, "date");
  await expectRefusal(preview("2025-02-30"), "bad-input", /YYYY-MM-DD/, "date");
  await expectRefusal(preview(AUGUST), "conflict", /HGX is closed through Mon 4 Aug 2025 already/, "date");
  await expectRefusal(preview("2025-08-12", people.analyst), "forbidden", /administrator/);
  const input = { date: "2025-08-12", seen: (await preview("2025-08-12")).seen, reason: "A storm" };
  await expectRefusal(changeCalendar(people.analyst, input), "forbidden", /administrator/);
  await expectRefusal(
    changeCalendar(people.administrator, { ...input, reason: " " }),
    "bad-input",
    /Say why/,
    "reason",
  );
  await announce(change("OSCAR", "NEXT"));
  await expectRefusal(changeCalendar(people.administrator, input), "conflict", /have changed since you saw them/);
  await changeDay("2025-08-06");
  await close("2025-08-07");
  await expectRefusal(preview("2025-08-06"), "conflict", /The closure must stay/);
});
