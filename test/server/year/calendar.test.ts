import ICAL from "ical.js";
import { describe, expect, it } from "vitest";
import { updateUser } from "@/lib/server/accounts/people/update-user";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { calendarFile } from "@/lib/server/committee/calendar/calendar-file";
import { getCalendarKey, setCalendarKey, subscriberOf } from "@/lib/server/committee/calendar/calendar-key";
import { cancelMeeting } from "@/lib/server/committee/meetings/plan-meeting";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { getToday } from "@/lib/server/desk/today/get-today";
import { USUAL_GROUPS } from "@/lib/views/committee/calendar";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  importActions,
  launch,
  launchInput,
  propose,
  rebalance,
} from "../support/steps";
import { people, setClock, useWorkspace } from "../support/workspace";
import { calendarOf, callMeeting, linesOf, postpone } from "./steps";

useWorkspace();

it("gives an index's review dates, test days, corporate actions, meetings and holidays", async () => {
  await importActions("2025-08-06,ALFA,split,2,,", "2025-08-07,ALFA,dividend,,1,", "2025-08-08,BIG,split,2,,");
  await launch(AUGUST);
  await callMeeting();
  expect((await calendarOf(null)).period).toBe("2025-08");
  expect(await linesOf("2025")).toEqual(
    expect.arrayContaining([
      "2025-08-05 August meeting",
      "2025-08-06 ALFA splits 2 for 1",
      "2025-08-29 Weights set: September 2025 rebalance of HGX",
      "2025-08-29 Reference date: September 2025 rebalance of HGX",
      "2025-09-01 Market closed: Labor Day",
      "2025-09-15 Announcement due: September 2025 rebalance of HGX",
      "2025-09-22 Takes effect: September 2025 rebalance of HGX (unsure)",
    ]),
  );
  expect((await linesOf("2025")).join()).not.toMatch(/BIG|dividend|June 2025/);
  expect(await linesOf("2025-08", { show: ["dividends"] })).toEqual(["2025-08-07 ALFA pays a dividend of $1.00"]);
  expect(await linesOf("2026", { show: ["tests"] })).toEqual(
    expect.arrayContaining(["2026-01-02 Check day: HGX", "2026-07-01 Check day: HGX"]),
  );
});

it("shows the actions of those who were members on their day", async () => {
  await importActions(
    "2025-08-06,OSCAR,special_dividend,,1,",
    "2025-08-07,NEXT,special_dividend,,1,",
    "2025-08-14,OSCAR,special_dividend,,2,",
    "2025-08-15,NEXT,special_dividend,,2,",
  );
  await launch(AUGUST);
  await announce(change("OSCAR", "NEXT"));
  await close("2025-08-20");
  expect(await linesOf("2025-08", { show: ["actions"] })).toEqual([
    "2025-08-06 OSCAR pays a special dividend of $1.00",
    "2025-08-15 NEXT pays a special dividend of $2.00",
  ]);
});

it("gives a family's date once, and the schedule of an index that is not launched", async () => {
  const { entries } = await calendarOf("2026-03", { scope: "intellidex" });
  expect(entries).toMatchObject([{ date: "2026-03-04", subject: "February 2026 reconstitution of Intellidex" }]);
  expect(entries[0]!.indices).toHaveLength(40);
  expect(await linesOf("2026-02", { scope: "IPAVE" })).toContain(
    "2026-02-02 Takes effect: January 2026 reconstitution of IPAVE",
  );
});

it("refuses a period or an index that there is not, and copes with the calendar's ends", async () => {
  for (const period of ["1997", "2025-13", "soon"])
    await expectRefusal(calendarOf(period), "bad-input", /Choose a year/);
  await expectRefusal(calendarOf(null, { scope: "NOPE" }), "not-found", /no index or family NOPE/);
  for (const period of ["1998-01", "2099"]) expect((await linesOf(period))[0]).toMatch(/New Year's Day/);
});

it("shows an unannounced change only to those who may see it", async () => {
  await launch(AUGUST);
  const before = await calendarOf("2025", {}, people.administrator);
  await propose(change("OSCAR", "NEXT"));
  expect(await linesOf("2025-08")).toContainEqual(expect.stringMatching(/^2025-08-12 .*NEXT.*\(unsure\)$/));
  expect(await calendarOf("2025", {}, people.administrator)).toEqual(before);
});

describe("Today and the calendar warn", () => {
  const tasks = async () =>
    (await getToday(people.auditor)).others.map(({ tag, tone, title }) => `${tag}, ${tone}: ${title}`);

  it("of a review with no proposal, and of one that is approved and not announced", async () => {
    await launch("2025-09-16");
    const overdue = "2025-09-15 Announcement due: September 2025 rebalance of HGX (overdue)";
    expect(await tasks()).toEqual(["Overdue, breach: The September 2025 rebalance of HGX has no proposal"]);
    expect(await linesOf("2025-09")).toContain(overdue);
    await approve(await propose(rebalance()));
    expect(await tasks()).toEqual(["To publish, breach: September 2025 rebalance of HGX"]);
    expect(await linesOf("2025-09")).toContain(overdue);
  });

  it("of a review that a lagging close keeps from being prepared", async () => {
    setClock("2025-08-28T22:00:00Z");
    await launchIndex(people.analyst, { ...launchInput("2025-08-28"), rehearsal: false });
    setClock("2025-09-15T14:00:00Z");
    expect(await tasks()).toContain("Due today, breach: The September 2025 rebalance of HGX has no proposal");
  });

  it("of a meeting that is near, today, or never held", async () => {
    await launch(AUGUST);
    await callMeeting();
    expect((await getToday(people.auditor)).dates[0]).toMatchObject({
      date: "2025-08-05",
      what: "August meeting, 10:00 ET",
    });
    await close("2025-08-05");
    expect(await tasks()).toEqual(["Meets today, accent: August meeting"]);
    await close("2025-08-06");
    expect(await tasks()).toEqual(["Overdue, breach: August meeting"]);
  });
});

describe("the calendar file, read back by ical.js", () => {
  const text = () => calendarFile(people.analyst, { period: null, scope: null, show: USUAL_GROUPS });
  const events = async () =>
    new ICAL.Component(ICAL.parse(await text())).getAllSubcomponents("vevent").map((each) => new ICAL.Event(each));
  const find = async (summary: RegExp) => (await events()).find((event) => summary.test(event.summary))!;

  it("has whole days for an index, and New York's hour for a meeting in summer and in winter", async () => {
    await launch(AUGUST);
    await callMeeting();
    await cancelMeeting(people.chair, { ...(await callMeeting({ date: "2025-12-01" })), reason: "No business." });
    const effective = await find(/^\[Rehearsal\] Takes effect: September 2025 rebalance of HGX$/);
    expect([effective.startDate.isDate, String(effective.startDate), String(effective.endDate)]).toEqual([
      true,
      "2025-09-22",
      "2025-09-23",
    ]);
    const meetings = (await events()).filter(({ summary }) => summary === "Index committee meeting");
    expect(
      meetings.map((each) => [
        String(each.startDate),
        String(each.endDate),
        each.component.getFirstPropertyValue("status"),
      ]),
    ).toEqual([
      ["2025-08-05T14:00:00Z", "2025-08-05T14:45:00Z", "CONFIRMED"],
      ["2025-12-01T15:00:00Z", "2025-12-01T15:45:00Z", "CANCELLED"],
    ]);
    const all = await events();
    expect(new Set(all.map(({ uid }) => uid)).size).toBe(all.length);
    for (const line of (await text()).split("\r\n")) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
  });

  it("holds nothing of a change until its notice, and then moves the same event when it is postponed", async () => {
    await launch(AUGUST);
    const content = async () =>
      (await events()).map(({ uid, summary, description, component }) => [
        uid,
        summary,
        description,
        component.getFirstPropertyValue("url"),
      ]);
    const before = await content();
    await propose(change("MIKE", "THIRD", { effective: "2025-08-26", judgment: "It fits." }));
    expect(await content()).toEqual(before);

    const read = await announce(change("OSCAR", "NEXT"));
    const announced = await find(/NEXT/);
    setClock(new Date(Date.now() + 60_000).toISOString());
    await postpone(read, "2025-08-19");
    const moved = await find(/NEXT/);
    expect([moved.uid, String(announced.startDate), String(moved.startDate)]).toEqual([
      announced.uid,
      "2025-08-12",
      "2025-08-19",
    ]);
    expect(moved.sequence).toBeGreaterThan(announced.sequence);
  });
});

it("ends a subscription when it is revoked, or its owner is deactivated", async () => {
  const { member3 } = people;
  await setCalendarKey(member3, true);
  const first = (await getCalendarKey(member3))!;
  expect((await subscriberOf(first)).id).toBe(member3.id);
  await setCalendarKey(member3, false);
  await expectRefusal(subscriberOf(first), "signed-out", /subscription has ended/);
  await setCalendarKey(member3, true);
  await updateUser(people.administrator, { id: member3.id!, roles: ["member"], disabled: true }, recountOpenProposals);
  await expectRefusal(subscriberOf((await getCalendarKey(member3))!), "signed-out", /subscription has ended/);
});
