import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { hashOf } from "@/lib/core/hash";
import { addComment } from "@/lib/server/decisions/proposals/add-comment";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { database } from "@/lib/server/platform/database/client";
import { announcementFeed } from "@/lib/server/publishing/site/announcement-feed";
import { changesCsv } from "@/lib/server/publishing/site/announcement-files";
import { getAuditPage } from "@/lib/server/record/audit/list-events";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import { csv, securitiesFile } from "./support/market";
import { listAnnouncements } from "./support/records";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  importRows,
  launch,
  propose,
  publish,
  refusalOf,
  tryClose,
  view,
} from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

const AWKWARD = 'Q&A <b>bold</b> ]]> "quoted" \u0000\u000b\ud800 end';
const replacement = change("OSCAR", "NEXT");

describe("the public record", () => {
  it("holds nothing until a proposal is published, and then the notice that was previewed", async () => {
    const read = await propose(replacement);
    const { notice } = await view(read);
    await expectRefusal(publish(read), "conflict", /awaiting votes now/);
    await approve(read);
    expect([await listAnnouncements(), await findAnnouncement("HGX-0001")]).toEqual([[], null]);
    expect(await announcementFeed()).not.toContain("NEXT");

    expect((await findAnnouncement(await publish(read)))!.notice).toEqual(notice);
    expect(notice).toMatchObject({
      headline: "NEXT Homes (NEXT) replaces OSCAR Homes (OSCAR) before the open on Tuesday 12 August 2025",
      contentHash: read.contentHash,
    });
  });

  it("numbers notices as they are released, newest first in the list and the feed", async () => {
    await propose(change("LIMA", null));
    await announce(replacement);
    await announce(change("MIKE", "THIRD"));
    expect((await listAnnouncements()).map(({ reference }) => reference)).toEqual(["HGX-0002", "HGX-0001"]);
    expect(await announcementFeed()).toMatch(/\[Rehearsal\] HGX-0002[^]*\/announcements\/HGX-0001/);
  });

  it("keeps people's text as text in the feed", async () => {
    await importRows("symbol,options,name", "NEXT,yes,Next <i>Homes");
    await announce(change("OSCAR", "NEXT", { reason: AWKWARD }));
    const feed = await announcementFeed();
    expect(feed).toContain("Q&#38;A &#60;b&#62;bold&#60;/b&#62; ]]&#62;");
    expect(feed).toContain("Next &#60;i&#62;Homes");
    expect(feed).not.toMatch(/<[bi]>|(?!\n)[\p{Cc}\p{Cs}]/u);
  });

  it("keeps formulas out of the CSV, and its decimals plain", async () => {
    await importRows("symbol,options,name", 'NEXT,yes,"=SUM(1,2) ""Homes"""');
    await announce(replacement);
    const text = changesCsv((await findAnnouncement("HGX-0001"))!);
    const common = {
      reference: "HGX-0001",
      index: "HGX",
      effective_date: "2025-08-12",
      as_of: AUGUST,
      status: "rehearsal",
    };
    expect(Papa.parse(text, { header: true, skipEmptyLines: true }).data).toEqual([
      {
        ...common,
        change: "add",
        symbol: "NEXT",
        name: `'=SUM(1,2) "Homes"`,
        index_shares: "100000000",
        weight: expect.stringMatching(/^0\.06\d{12,}$/),
      },
      { ...common, change: "remove", symbol: "OSCAR", name: "OSCAR Homes", index_shares: "", weight: "" },
    ]);
  });
});

describe("the audit log", () => {
  it("tells a proposal's whole story, and nothing of what was refused", async () => {
    const read = await announce(replacement);
    await refusalOf(publish(read));
    await close("2025-08-12");
    const events = await database().auditEvent.findMany({
      where: { proposalId: read.proposalId },
      orderBy: { sequence: "asc" },
    });
    expect(events.map(({ type, actorName }) => `${type.slice(9)} ${actorName}`)).toEqual([
      "created analyst",
      "submitted analyst",
      "voted chair",
      "voted member2",
      "approved member2",
      "published publisher",
      "took-effect analyst",
    ]);
  });

  it("is one unbroken chain, whatever people type", async () => {
    const { proposalId } = await announce(change("OSCAR", "NEXT", { reason: AWKWARD }));
    await addComment(people.chair, { proposalId, text: AWKWARD });
    await importFiles(people.analyst, [
      { ...securitiesFile(), name: AWKWARD, read: csv("", "symbol,options", "BLANK,no").read },
    ]);
    const events = await database().auditEvent.findMany({ orderBy: { sequence: "asc" } });
    expect(events.length).toBeGreaterThan(15);
    events.forEach(({ hash, ...entry }, at) => {
      expect(entry).toMatchObject({ sequence: at + 1, previousHash: events[at - 1]?.hash ?? "" });
      expect(hash).toBe(hashOf(entry));
    });
    const { content, contentHash } = await view({ proposalId });
    expect(hashOf(content)).toBe(contentHash);
  });

  it("pages and filters, and leaves out the daily closes unless asked", async () => {
    await tryClose("2025-10-01", true);
    const page = (filter: object, number = 1) => getAuditPage(people.auditor, filter, number);
    expect(await page({})).toMatchObject({ total: 11, pageCount: 1 });
    expect(await page({ topic: "close" })).toMatchObject({ total: 41 });
    expect(await page({ topic: "all" }, 99)).toMatchObject({
      total: 52,
      page: 2,
      rows: [{ sequence: 2 }, { sequence: 1 }],
    });
    expect(await page({ search: "launched hgx" })).toMatchObject({ total: 1 });
  });
});
