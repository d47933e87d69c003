import type { APIRequestContext, APIResponse } from "@playwright/test";
import type { Outcome } from "@/lib/core/problems";
import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { ACTIONS } from "./access/actions";
import { PAGES, ROUTES } from "./access/addresses";
import { CALLERS, type Who } from "./access/who";
import { addressOf, allActions, allPages, allRoutes, callAction } from "./support/app-map";
import { expect, test } from "./support/fixtures";
import { actAs, link } from "./support/steps";

type Verdict = "let in" | "refused for the role" | "asked to sign in" | "a fault";

const ACCOUNTS = { ...AS, member: AS.member2 };
const FAULT = /a fault of its own/;
/** A page that has begun to stream keeps its status of 200. */
const PAGE_FAULT = /:E\{\\"digest\\":\\"\d/;
const FOR_THE_ROLE = /Only an? [a-z, ]+ can /;

/** Input that is refused counts as let in, so a row whose input stops short of the permission fails. */
function ofOutcome(outcome: Outcome<unknown>, who: Who): Verdict {
  if (outcome.ok) return "let in";
  const { code, message } = outcome.refusal;
  if (FAULT.test(message)) return "a fault";
  if (code === "forbidden" && FOR_THE_ROLE.test(message)) return "refused for the role";
  // The way in has its own reasons to send someone back to the start.
  return code === "signed-out" && !who.includes("signed out") ? "asked to sign in" : "let in";
}

async function ofResponse(response: APIResponse): Promise<Verdict> {
  const [status, text] = [response.status(), await response.text()];
  if (status >= 500 || FAULT.test(text) || PAGE_FAULT.test(text)) return "a fault";
  if (status === 401 || (status === 307 && response.headers().location!.startsWith("/sign-in")))
    return "asked to sign in";
  const refused = status === 403 || text.includes("That needs another role");
  return refused && FOR_THE_ROLE.test(text) ? "refused for the role" : "let in";
}

const actionOf = (row: string) => row.split(",")[0]!;
const patternsOf = (rows: [string, Who][]) => [...new Set(rows.map(([address]) => address.split("?")[0]))].sort();

test("every action, route and page has a row", () => {
  expect.soft([...new Set(Object.keys(ACTIONS).map(actionOf))].sort()).toEqual([...allActions().keys()].sort());
  expect.soft(patternsOf(ROUTES)).toEqual(allRoutes().sort());
  expect.soft(patternsOf(PAGES)).toEqual(allPages().sort());
});

test("each lets in those of its row, and nobody else", async ({ page, playwright, baseURL }) => {
  const callers = new Map<Who[number], APIRequestContext>();
  let proposal = "";
  for (const caller of CALLERS) {
    await page.context().clearCookies();
    if (caller !== "signed out") await actAs(page, ACCOUNTS[caller]);
    proposal ||= (await link(page, STORY.rebalance.title).getAttribute("href"))!;
    const storageState = await page.context().storageState();
    await page.goto("about:blank");
    callers.set(caller, await playwright.request.newContext({ baseURL, storageState }));
  }
  const meetings = await (await callers.get("analyst")!.get("/meetings")).text();
  const own = { proposals: proposal.split("/")[2]!, meetings: /href="\/meetings\/(\w+)"/.exec(meetings)![1]! };

  const wrong: string[] = [];
  async function compare(what: string, who: Who, call: (request: APIRequestContext) => Promise<Verdict>) {
    for (const [caller, request] of callers) {
      const refusal = caller === "signed out" || who.length === 0 ? "asked to sign in" : "refused for the role";
      const [found, expected] = [await call(request), who.includes(caller) ? "let in" : refusal];
      if (found !== expected) wrong.push(`${what}, ${caller}: ${found}, and should be ${expected}`);
    }
  }

  for (const [pattern, who] of PAGES)
    await compare(pattern, who, async (request) =>
      ofResponse(await request.get(addressOf(pattern, own), { maxRedirects: 0 })),
    );

  for (const [route, who] of ROUTES) {
    const [method, pattern] = route.split(" ");
    const body = method === "GET" ? {} : { headers: { "x-file-name": "a.csv" }, data: { uploadIds: ["none"] } };
    await compare(route, who, async (request) =>
      ofResponse(await request.fetch(addressOf(pattern!, own), { method, maxRedirects: 0, ...body })),
    );
  }

  // Next hands an action that is sent to another page on to its own, which must check it all the same.
  const [voters, vote] = ACTIONS["proposals/voteAction"]!;
  await compare("a vote sent to a public page", voters, async (request) =>
    ofOutcome(await callAction(request, "proposals/voteAction", vote, "/announcements"), voters),
  );

  for (const [name, [who, ...inputs]] of Object.entries(ACTIONS))
    for (const input of inputs.length > 0 ? inputs : [undefined])
      await compare(`${name}(${JSON.stringify(input)})`, who, async (request) =>
        ofOutcome(await callAction(request, actionOf(name), input), who),
      );

  expect(wrong).toEqual([]);
});
