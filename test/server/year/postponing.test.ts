import { expect, it } from "vitest";
import { getToday } from "@/lib/server/desk/today/get-today";
import { exportIndexFile, getIndexFiles } from "@/lib/server/publishing/exports/index-files";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectLevelUnmoved,
  expectRefusal,
  held,
  importActions,
  launch,
  overview,
  propose,
  proposed,
  publish,
  rebalance,
  SEPTEMBER,
  stateOf,
  view,
} from "../support/steps";
import { people, useWorkspace } from "../support/workspace";
import { calendarOf, linesOf, postpone, proposePostponement } from "./steps";

useWorkspace();

async function announcedReplacement() {
  await launch(AUGUST);
  return announce(change("OSCAR", "NEXT"));
}

async function announcedRebalance() {
  await launch(SEPTEMBER);
  return announce(rebalance());
}

it("moves an announced change once its own notice is out, and never edits what was approved", async () => {
  const read = await announcedReplacement();
  const before = await view(read);
  const motion = await approve(await proposePostponement(read, "2025-08-19"));
  expect((await view(read)).effective).toBe("2025-08-12");
  expect(await publish(motion)).toBe("HGX-0002");

  const after = await view(read);
  expect(after).toMatchObject({
    state: "announced",
    effective: "2025-08-19",
    postponements: [{ reference: "HGX-0002", from: "2025-08-12" }],
  });
  expect([after.content, after.contentHash, after.notice]).toEqual([before.content, before.contentHash, before.notice]);
  expect(await findAnnouncement("HGX-0001")).toMatchObject({ supersededBy: "HGX-0002", supersession: "postponed" });
  const { notice } = (await findAnnouncement("HGX-0002"))!;
  expect(notice.headline).toMatch(/is postponed, and takes effect before the open on Tuesday 19 August 2025$/);
  expect(notice.changes).toEqual(before.notice.changes.map((line) => ({ ...line, effective: "2025-08-19" })));
  expect(await linesOf("2025-08")).toContainEqual(expect.stringMatching(/^2025-08-19 Takes effect: .*NEXT/));
  expect((await calendarOf("2025-08")).entries).toContainEqual(
    expect.objectContaining({ date: "2025-08-19", note: "Published as HGX-0001, and postponed by HGX-0002." }),
  );

  await close("2025-08-18");
  expect(Object.keys(await held())).toContain("OSCAR");
  await close("2025-08-19");
  expect(await held()).toEqual(await proposed(read));
  await expectLevelUnmoved();
});

it("takes the pending, pro-forma and next-open files with it", async () => {
  const read = await announcedReplacement();
  await postpone(read, "2025-08-19");
  const file = async (name: string) => {
    const { fileName, sheet } = await exportIndexFile(people.auditor, "HGX", { file: name, proposal: read.proposalId });
    return { fileName, column: (heading: string) => sheet.rows.map((row) => row[sheet.header.indexOf(heading)]) };
  };
  await close("2025-08-11");
  expect((await file("next-open")).column("symbol")).toContain("OSCAR");

  await close("2025-08-18");
  expect((await getIndexFiles(people.auditor, "HGX")).pending).toMatchObject([{ effective: "2025-08-19" }]);
  const proForma = await file("pro-forma");
  expect(proForma.fileName).toContain("for-2025-08-19");
  expect(new Set(proForma.column("effective"))).toEqual(new Set(["2025-08-19"]));
  const opening = (await file("next-open")).column("symbol");
  expect([opening.includes("NEXT"), opening.includes("OSCAR")]).toEqual([true, false]);
});

it("chains a second postponement, and then an amendment, to the latest notice", async () => {
  const read = await announcedReplacement();
  await postpone(read, "2025-08-19");
  await expectRefusal(
    proposePostponement(read, "2025-08-15"),
    "bad-input",
    /announced for Tue 19 Aug 2025/,
    "effective",
  );
  await postpone(read, "2025-08-21");
  await announce(change("OSCAR", "NEXT", { amends: read.proposalId, effective: "2025-08-22" }));
  for (const number of [1, 2, 3])
    expect((await findAnnouncement(`HGX-000${number}`))!.supersededBy).toBe(`HGX-000${number + 1}`);
});

it("cancels a change, after which its member can be dealt with afresh", async () => {
  const read = await announcedReplacement();
  const members = await held();
  const reference = await postpone(read, null);
  expect(await stateOf(read)).toBe("superseded");
  expect((await findAnnouncement("HGX-0001"))!.supersession).toBe("cancelled");
  expect((await getIndexFiles(people.auditor, "HGX")).pending).toEqual([]);
  expect((await findAnnouncement(reference))!.notice).toMatchObject({
    cancels: true,
    changes: [],
    tables: [
      {
        rows: [
          [expect.stringMatching(/^NEXT/), "Added", "Does not enter"],
          [expect.stringMatching(/^OSCAR/), "Removed", "Stays"],
        ],
      },
    ],
  });
  expect(await linesOf("2025-08")).toContainEqual(expect.stringMatching(/^2025-08-12 Takes effect: .*\(cancelled\)$/));
  await close("2025-08-13");
  expect(await held()).toEqual(members);
  await propose(change("OSCAR", "NEXT"));
});

it("moves an announced rebalance with its freeze, and closes through its old date", async () => {
  const read = await announcedRebalance();
  const members = await held();
  await postpone(read, "2025-09-29");
  expect((await overview()).reviews[0]).toMatchObject({
    month: "2025-09",
    effective: "2025-09-29",
    movedFrom: "2025-09-22",
  });
  await expectRefusal(
    propose(change("OSCAR", "NEXT", { effective: "2025-09-24" })),
    "judgment-needed",
    /freeze.*29 Sep/,
  );
  await close("2025-09-26");
  expect(await held()).toEqual(members);
  await close("2025-09-29");
  expect(await held()).toEqual(await proposed(read));
  expect((await overview()).reviews[0]!.month).toBe("2025-12");
});

it("skips a cancelled rebalance, by a written judgment", async () => {
  const read = await announcedRebalance();
  const members = await held();
  await expectRefusal(proposePostponement(read, null), "judgment-needed", /calls for a rebalance in September 2025/);
  await postpone(read, null, "Trading is halted.");
  await close("2025-09-30");
  expect(await held()).toEqual(members);
  expect(await linesOf("2025-09")).toContain("2025-09-22 Takes effect: September 2025 rebalance of HGX (cancelled)");
});

it("refuses dates and changes that cannot be", async () => {
  const read = await announcedRebalance();
  await expectRefusal(proposePostponement(read, "2025-09-27"), "closed-day", /Saturday/, "effective");
  await expectRefusal(proposePostponement(read, "2025-09-22"), "bad-input", /Choose a later day/, "effective");
  await expectRefusal(
    proposePostponement(read, "2025-12-22"),
    "bad-input",
    /December 2025 rebalance takes effect/,
    "effective",
  );
  const unannounced = await propose(change("OSCAR", "NEXT"));
  await expectRefusal(proposePostponement(unannounced, "2025-10-01"), "conflict", /only an announced change/);
  await proposePostponement(read, "2025-09-24");
  await expectRefusal(proposePostponement(read, "2025-09-25"), "conflict", /deals with this already/);
});

it("lapses if its change opens first, and Today warns of that on the last day", async () => {
  const read = await announcedReplacement();
  const motion = await approve(await proposePostponement(read, "2025-08-19"));
  await close("2025-08-11");
  expect((await getToday(people.auditor)).others).toContainEqual(
    expect.objectContaining({ tag: "Last day", tone: "breach" }),
  );
  await close("2025-08-12");
  await expectRefusal(publish(motion), "out-of-date", /has held since the open on Tue 12 Aug/);
});

it("outdates a proposal that counted on the change coming first", async () => {
  const read = await announcedReplacement();
  const later = await propose(change("MIKE", "THIRD", { effective: "2025-08-14" }));
  await postpone(read, "2025-08-19");
  expect((await view(later)).differences).toContainEqual({
    what: "OSCAR, by the effective date",
    was: "not a constituent",
    now: "a constituent",
  });
});

it("asks for a judgment to pass an announced change that counted on it, and refuses to pass its undoing", async () => {
  const read = await announcedReplacement();
  await announce(change("MIKE", "THIRD", { effective: "2025-08-14" }));
  expect((await view(await proposePostponement(read, "2025-08-13"))).content.departures).toEqual([]);
  const third = await announce(change("LIMA", "FOURTH", { effective: "2025-08-15" }));
  await announce(change("FOURTH", null, { effective: "2025-08-20", judgment: "It must go." }));
  await expectRefusal(proposePostponement(third, "2025-08-21"), "conflict", /moves FOURTH after this change/);
  await expectRefusal(proposePostponement(third, null), "judgment-needed", /count on this change coming first/);
});

it("tells funds of securities that leave the market before the new date", async () => {
  const read = await announcedReplacement();
  await importActions("2025-08-14,OSCAR,delisting,,,", "2025-08-15,NEXT,delisting,,,");
  await expectRefusal(proposePostponement(read, "2025-08-19"), "judgment-needed", /NEXT will not enter/);
  const { notice } = (await findAnnouncement(await postpone(read, "2025-08-19", "We know.")))!;
  expect(notice.changes).toMatchObject([{ symbol: "OSCAR", change: "remove", effective: "2025-08-14" }]);
});
