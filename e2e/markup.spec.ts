import type { APIResponse } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import ICAL from "ical.js";
import Papa from "papaparse";
import FeedParser from "rss-parser";
import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { INDEX_FILES } from "@/lib/views/publishing/index-files";
import { PAGES, ROUTES } from "./access/addresses";
import { addressOf, callAction } from "./support/app-map";
import { expect, test } from "./support/fixtures";
import { actAs, approve, chooseFiles, csvFile, publish } from "./support/steps";

const { takeover, selected, thinMember } = STORY;
const TAG = "<planted>";
/** A formula, the end of a cell, an attribute, a script and a CDATA section, and then an element. */
const NAME = `=1+1,"'></script>]]>${TAG}&amp;`;
/** The same, and then what would be a line of a calendar, a header and a row. */
const PROSE = `${NAME}\r\nX-PLANTED:1\r\n=2+2`;

const unescaped = (text: string) => text.replace(/&lt;|&#60;/g, "<").replace(/&gt;|&#62;/g, ">");
const csvCells = (text: string) => Papa.parse<string[]>(text.trim()).data.flat();

/** Reads a file as its kind is read, fails where the text became structure, and gives the text that was found. */
async function textOf(response: APIResponse): Promise<string> {
  const [where, type = ""] = [response.url(), response.headers()["content-type"]];
  expect(response.status(), where).toBeLessThan(500);
  expect(JSON.stringify(response.headers()), where).not.toMatch(/planted/i);
  const text = await response.text();
  if (type.includes("csv")) {
    expect(
      csvCells(text).filter((cell) => cell.startsWith("=")),
      where,
    ).toEqual([]);
    return csvCells(text).join(" ");
  }
  if (type.includes("spreadsheetml")) {
    const xml = Object.values(unzipSync(await response.body()))
      .map((part) => strFromU8(part))
      .join();
    expect(xml, where).not.toMatch(/<planted>|<f\b[^>]*>=?(1\+1|2\+2)/);
    return unescaped(xml);
  }
  if (type.includes("calendar")) {
    const events = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent");
    expect(
      events.filter((event) => event.hasProperty("x-planted")),
      where,
    ).toEqual([]);
    return events.map((event) => event.getFirstPropertyValue("summary")).join(" ");
  }
  if (type.includes("xml")) {
    // A reader takes these fields as HTML, so there the element must be escaped once more.
    const { items } = await new FeedParser().parseString(text);
    const html = items.map(({ content, summary }) => `${content} ${summary}`).join(" ");
    expect(html, where).not.toContain(TAG);
    return unescaped(html);
  }
  expect(type, where).not.toContain("html");
  return text;
}

test("markup in a name, a comment or an imported cell stays text on every page and in every file", async ({ page }) => {
  const act = async (name: string, input: unknown) => {
    const outcome = await callAction<string>(page.request, name, input);
    expect(outcome, name).toMatchObject({ ok: true });
    return outcome.ok ? outcome.value : "";
  };

  await actAs(page, AS.analyst, "/data");
  const rows = [takeover, selected, thinMember].map(({ symbol }) => [symbol, NAME, `${NAME}${symbol}`]);
  await chooseFiles(page, csvFile(`=1+1${TAG}.csv`, Papa.unparse([["symbol", "name", "issuer"], ...rows])));
  await expect(page.getByText("Imported 1 file")).toBeVisible();

  const change = { subject: "members", indexSymbol: "HGX", remove: takeover.symbol, add: selected.symbol };
  const proposalId = await act("proposals/saveProposalAction", { input: { ...change, reason: PROSE }, draft: false });
  await act("proposals/commentAction", { proposalId, text: PROSE });
  const when = { date: "2026-03-09", time: "10:00", minutesLong: 60 };
  const meetingId = await act("meetings/scheduleMeetingAction", { ...when, title: PROSE, place: PROSE });
  await act("meetings/addAgendaItemAction", { meetingId, title: NAME, text: PROSE });
  const from = { name: NAME, organisation: NAME, email: "a@example.com" };
  await act("consultations/respondAction", { ...from, reference: "OFIN-0005", stance: "support", text: PROSE });
  for (const member of [AS.chair, AS.member2]) {
    await actAs(page, member, `/proposals/${proposalId}`);
    await approve(page);
  }
  await actAs(page, AS.publisher, `/proposals/${proposalId}`);
  const reference = (await publish(page)).split("/").at(-1)!;
  await actAs(page, AS.administrator);
  await act("settings/inviteAction", { name: NAME, email: "colleague@example.com", roles: ["auditor"] });

  const own = { proposals: proposalId, meetings: meetingId, announcements: reference, correct: reference };
  const showing: string[] = [];
  // In a browser, so that a page that breaks the content security policy fails here too.
  for (const pattern of ["/settings", "", ...PAGES.map(([each]) => each).filter((each) => each !== "/settings")]) {
    if (pattern === "") await actAs(page, AS.analyst);
    else {
      const response = await page.goto(addressOf(pattern, own));
      expect(await response!.text().catch(() => ""), pattern).not.toContain(TAG);
      await expect(page.locator("h1")).toBeVisible();
      await expect(page.locator("planted"), pattern).toHaveCount(0);
      if ((await page.locator("body").innerText()).includes(TAG)) showing.push(pattern);
    }
  }

  const routes = ROUTES.flatMap(([route]) => /^GET (?!.*oidc)(.*)/.exec(route)?.[1] ?? []);
  for (const route of [...routes, ...INDEX_FILES.map((file) => `/api/indices/HGX/files/${file}`)])
    for (const format of route.includes("?") ? [""] : ["", "?format=csv", "?format=xlsx"])
      if ((await textOf(await page.request.get(addressOf(route, own) + format))).includes(TAG))
        showing.push(route + format);

  // So that the checks above are known to have met it.
  expect(showing).toEqual(
    expect.arrayContaining([
      ...["/settings", "/data", "/audit", "/indices/[symbol]", "/proposals/[id]", "/meetings/[id]", "/calendar"],
      ...["/announcements/[reference]", "/announcements/feed.xml", "/announcements/[reference]/changes.csv"],
      ...["/api/calendar.ics", "/api/audit?format=csv", "/api/data/securities?format=xlsx"],
      ...["/api/proposals/[id]/workbook", "/api/v1/announcements/[reference]"],
    ]),
  );
});
