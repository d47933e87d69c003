import { readdirSync, readFileSync } from "node:fs";
import type { APIRequestContext } from "@playwright/test";
import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { INDEX_FILES } from "@/lib/views/publishing/index-files";
import { expect, test } from "./support/fixtures";
import { actAs, approve, button, downloadCsv, link, putToTheVote } from "./support/steps";

const { takeover, selected } = STORY;
const [REASON, COMMENTARY, PRIVATE] = ["Planted reason.", "Planted commentary.", "Planted and never published."];
const NEXT_REFERENCE = "HGX-0004";

const QUERIES = ["", "?format=csv", `?search=${selected.symbol}`, "?search=planted", "?index=HGX"];
const VALUES: Record<string, string[]> = {
  symbol: ["HGX"],
  reference: ["HGX-0003", NEXT_REFERENCE],
  family: ["Intellidex"],
  check: [STORY.breach.checkId],
  date: [STORY.today],
  version: ["1"],
  kind: ["holdings"],
  file: [...INDEX_FILES],
};

/** Every page and GET route, found from the app folder so that a new one cannot be missed. */
function routes(id: string): { path: string; isPublic: boolean }[] {
  const files = readdirSync("app", { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
  return files
    .filter(
      (file) =>
        /page\.tsx$/.test(file) || (/route\.ts$/.test(file) && /\bGET\b/.test(readFileSync(`app/${file}`, "utf8"))),
    )
    .flatMap((file) => {
      const segments = file
        .split("/")
        .slice(0, -1)
        .filter((segment) => !segment.startsWith("("));
      const paths = segments.reduce(
        (heads, segment) => {
          const name = /^\[(\w+)\]$/.exec(segment)?.[1];
          const values = name ? (VALUES[name] ?? [id]) : [segment];
          return heads.flatMap((head) => values.map((value) => `${head}/${value}`));
        },
        [""],
      );
      return paths.map((path) => ({ path: path || "/", isPublic: /^(\(public\)|api\/v1)/.test(file) }));
    });
}

type Crawl = Record<string, string>;

async function crawl(request: APIRequestContext, addresses: string[]): Promise<Crawl> {
  const answers: Crawl = {};
  for (const address of addresses) {
    const response = await request.get(address, { maxRedirects: 0 });
    expect(response.status(), address).toBeLessThan(500);
    const { location = "", "content-disposition": file = "" } = response.headers();
    answers[address] = `${response.status()} ${location} ${file}\n${await response.text()}`;
  }
  return answers;
}

const everyAddress = (id: string) =>
  routes(id).flatMap(({ path, isPublic }) => (isPublic ? QUERIES.map((query) => path + query) : [path]));

const holding = (answers: Crawl, words: RegExp) =>
  Object.keys(answers).filter((address) => words.test(answers[address]!));

/** A page's parts are streamed in any order, so only its words are compared. */
function wordsOf(answers: Crawl, id: string): Crawl {
  const words = (text: string) =>
    text.includes("<!DOCTYPE")
      ? text
          .replace(/<script.*?<\/script>|<[^>]+>/gs, " ")
          .split(/\s+/)
          .sort()
          .join(" ")
          .trim()
      : text;
  return Object.fromEntries(
    Object.entries(answers).map(([address, text]) => [address.replaceAll(id, "ID"), words(text.replaceAll(id, "ID"))]),
  );
}

test("nothing of a planted change can be learned before its release", async ({ page, stranger }) => {
  const NOBODY = "0123456789abcdef01";
  const before = await crawl(stranger.request, everyAddress(NOBODY));
  expect(Object.keys(before)).toEqual(expect.arrayContaining(["/api/v1/indices/HGX/members?format=csv", "/audit"]));
  let id = "";

  await test.step("it is proposed, exported, approved and set for a time", async () => {
    await actAs(page, AS.analyst, `/indices/HGX/propose?remove=${takeover.symbol}&add=${selected.symbol}`);
    await expect(page.getByText(/One-way turnover/).first()).toBeVisible();
    await page.getByLabel("Reason", { exact: true }).fill(REASON);
    const proposal = await putToTheVote(page);
    id = proposal.split("/").at(-1)!;
    await page.getByLabel("Your comment").fill(PRIVATE);
    await button(page, "Comment").click();
    await expect(page.getByLabel("Your comment")).toHaveValue("");
    await downloadCsv(page, button(page, "Export as CSV").first());
    for (const member of [AS.chair, AS.member2]) {
      await actAs(page, member, proposal);
      await approve(page);
    }
    await actAs(page, AS.publisher, `${proposal}/notice`);
    await page.getByLabel("Commentary (optional)").fill(COMMENTARY);
    await page.getByLabel("At a set time").check();
    await page.getByLabel("Day", { exact: true }).fill(new Date(Date.now() + 3 * 864e5).toISOString().slice(0, 10));
    await button(page, "Publish this announcement at that time").click();
    await expect(page.getByText(/^Set for .*17:30 ET/)).toBeVisible();
  });

  await test.step("every answer to a stranger is as it was", async () => {
    const pending = await crawl(stranger.request, everyAddress(id));
    expect(holding(pending, /Planted|Hollowind/)).toEqual([]);
    expect(wordsOf(pending, id)).toEqual(wordsOf(before, NOBODY));
  });

  await test.step("an administrator finds it on no page", async () => {
    await actAs(page, AS.administrator);
    // The stream of intraday values has no end.
    const paths = routes(id).flatMap(({ path, isPublic }) => (isPublic || path.endsWith("/stream") ? [] : path));
    const answers = await crawl(page.request, [...paths, "/audit?topic=all", "/audit?topic=proposal"]);
    expect(holding(answers, /Planted|replaces Fennwhistle/)).toEqual([]);
    expect(holding(answers, /Hollowind/).filter((address) => address.includes("/files"))).toEqual([]);
    expect(holding(answers, new RegExp(id)).filter((address) => !address.includes(id))).toEqual([]);
  });

  await test.step("the proposal lists who saw and exported it", async () => {
    await actAs(page, AS.auditor, `/proposals/${id}`);
    const people = page.getByRole("list", { name: "Who has seen it" }).getByRole("listitem");
    await expect(people).toContainText([/^Analyst.*1 export/, /^Chair/, /^Member 2/, /^Publisher/, /^Auditor/]);
    await expect(people).toHaveCount(5);
  });

  await test.step("once released it is wherever an announcement belongs, and the committee's own words are not", async () => {
    await actAs(page, AS.publisher, `/proposals/${id}/notice`);
    await button(page, "Cancel the release").click();
    await button(page, "Publish this announcement now").click();
    await expect(link(page, "Open the public announcement")).toHaveAttribute(
      "href",
      `/announcements/${NEXT_REFERENCE}`,
    );
    const after = await crawl(stranger.request, everyAddress(id));
    expect(holding(after, /Hollowind/)).toEqual(
      expect.arrayContaining([
        `/announcements?search=${selected.symbol}`,
        "/announcements/feed.xml?index=HGX",
        `/announcements/${NEXT_REFERENCE}/changes.csv`,
        "/public/HGX",
        "/public/HGX/feed.xml",
        `/api/v1/announcements/${NEXT_REFERENCE}`,
        "/api/v1/announcements?format=csv",
      ]),
    );
    expect(after[`/announcements/${NEXT_REFERENCE}`]).toContain(COMMENTARY);
    expect(holding(after, new RegExp(`${PRIVATE}|${id}`)).filter((address) => !address.includes(id))).toEqual([]);
  });
});
