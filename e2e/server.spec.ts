import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { cpSync, writeFileSync } from "node:fs";
import { createServer, request, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { createClient } from "@libsql/client";
import type { Page } from "@playwright/test";
import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { callAction } from "./support/app-map";
import { expect, test as base } from "./support/fixtures";
import { startServer, type RunningServer } from "./support/server";
import { actAs, button, headline, link, loadingBanner, refusal } from "./support/steps";

const test = base.extend<{ server: RunningServer }>({
  server: async ({}, use, info) => {
    cpSync(process.env.PLUMBLINE_TEST_SAMPLE!, info.outputPath("workspace"), { recursive: true });
    const server = await startServer(info.outputPath("workspace"), { settings: { PLUMBLINE_DEBUG: "" } });
    await use(server);
    await server.stop();
  },
  baseURL: ({ server }, use) => use(server.address),
});

const cookieOf = async (page: Page) =>
  (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");

test.describe(() => {
  test.use({ expectedErrors: /Content Security Policy|403/ });

  test("only the app's own scripts, styles and pages are obeyed", async ({ page, server }) => {
    await actAs(page, AS.analyst, "/indices/HGX");

    await test.step("a dialog's style sheet is let in, and markup that got into the page is not", async () => {
      await button(page, "Close forward…").click();
      await expect(page.locator("body")).toHaveCSS("overflow", "hidden");
      const blocked = await page.evaluate(
        () =>
          new Promise((resolve) => {
            const directives: string[] = [];
            document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
              if (directives.push(effectiveDirective) === 3) resolve(directives.sort());
            });
            const markup = `<style>p{display:none}</style><b id="stray" onclick="document.title='ran'"></b>`;
            document.body.insertAdjacentHTML("beforeend", markup);
            document.getElementById("stray")!.click();
            setTimeout("document.title='ran'");
          }),
      );
      expect(blocked).toEqual(["script-src", "script-src-attr", "style-src-elem"]);
      await expect(page).toHaveTitle(/Plumbline/);
    });

    await test.step("each answer has a nonce of its own, on every script", async () => {
      const nonces = new Set<string>();
      for (const path of ["/", "/", "/announcements", "/no-such-page"]) {
        const response = await page.request.get(path);
        const nonce = /script-src 'nonce-([^']+)'/.exec(response.headers()["content-security-policy"]!)![1]!;
        const scripts = (await response.text()).match(/<script[^>]*>/g)!;
        expect(scripts.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
        nonces.add(nonce);
      }
      expect(nonces.size).toBe(4);
    });

    await test.step("the sample is not served under another name or through a proxy", async () => {
      for (const headers of [{ host: "plumbline.example.com" }, { "x-forwarded-for": "192.0.2.7" }]) {
        const [answer] = await once(request(`${server.address}/sign-in`, { headers }).end(), "response");
        expect([answer.statusCode, await text(answer)]).toEqual([403, expect.stringContaining("localhost only")]);
      }
    });

    await test.step("a form on another port, which gets the same cookies, is refused", async () => {
      const form = `<form method="post" action="${server.address}/api/data/reconcile"><button>Send</button></form>`;
      const other = createServer((_, response) => response.setHeader("content-type", "text/html").end(form));
      await once(other.listen(0, "127.0.0.1"), "listening");
      await page.goto(`http://localhost:${(other.address() as AddressInfo).port}`);
      await button(page, "Send").click();
      await expect(page.getByText("came from a page of another site")).toBeVisible();
      other.close().closeAllConnections();
    });
  });
});

test.describe(() => {
  test.use({ expectedErrors: /React error|Server Components render|500/ });

  test("the log is JSON, and holds nothing of a proposal, a session or an address", async ({ page, server }, info) => {
    const SECRET = "ZQXW";
    await actAs(page, AS.analyst);
    const proposal = (await link(page, STORY.rebalance.title).getAttribute("href"))!;
    await page.goto(proposal);
    const database = createClient({ url: pathToFileURL(info.outputPath("workspace/plumbline.db")).href });
    await database.execute("PRAGMA busy_timeout = 20000");

    await database.execute(`CREATE TRIGGER fail BEFORE INSERT ON Comment BEGIN SELECT ${SECRET}(NEW.id); END`);
    const sent = page.waitForRequest((each) => each.method() === "POST");
    await page.getByRole("textbox", { name: /comment/i }).fill(`Add ${SECRET}`);
    await button(page, "Comment").click();
    await expect(refusal(page)).toContainText("reference");
    const references = [/reference (\w+)/.exec(await refusal(page).innerText())![1]];

    const action = (await sent).headers()["next-action"]!;
    for (const id of [action, SECRET.padEnd(action.length, "0")])
      await page.request.post(`${proposal}?token=${SECRET}`, { headers: { "next-action": id }, data: SECRET });
    await page.request.get(`/securities/${SECRET}%E0?token=${SECRET}`);
    await page.request.post(`/${SECRET}`, { headers: { origin: `https://${SECRET}.example.com` } });

    await database.execute(`UPDATE Revision SET content = '${SECRET}'`);
    database.close();
    await page.goto(proposal);
    await expect(headline(page)).toHaveText("This page could not be shown");
    references.push(/reference (\d+)/.exec(await page.locator("main").innerText())![1]);

    await server.stop();
    const entries = server
      .log()
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    for (const reference of references)
      expect(entries.find((entry) => entry.reference === reference).error.frames).not.toEqual([]);
    const session = (await page.context().cookies())[0]!.value.slice(0, 16);
    for (const secret of [SECRET, session, proposal.split("/")[2]!])
      expect(`${server.log()}${server.output()}`.toLowerCase()).not.toContain(secret.toLowerCase());
  });
});

test("SIGTERM lets a request finish, ends the streams and the worker, and exits with 0", async ({ page, server }) => {
  await actAs(page, AS.analyst);
  const cookie = await cookieOf(page);
  await page.close();
  const stream = await fetch(`${server.address}/api/intraday/stream`, { headers: { cookie } });
  const streamEnd = stream.text().catch(() => "cut");
  const headers = { cookie, "x-file-name": "a.csv", expect: "100-continue" };
  const upload = request(`${server.address}/api/uploads`, { method: "POST", headers });
  await once(upload, "continue");

  const status = server.stop();
  await expect.poll(server.log).toContain("Stopping");
  await expect(fetch(`${server.address}/api/health`)).rejects.toThrow();
  const [answer] = (await once(upload.end("symbol\nAAA\n"), "response")) as [IncomingMessage];
  expect(JSON.parse(await text(answer))).toMatchObject({ ok: true });
  expect([await status, await streamEnd]).toEqual([0, "cut"]);
  expect(server.log()).not.toContain("Cut off");
});

test("a public server has the public site, and nothing else even for someone signed in", async ({ page }, info) => {
  const outside = await startServer(info.outputPath("workspace"), { flags: ["--public-only"] });
  try {
    await actAs(page, AS.administrator);
    const invite = (address: string) =>
      callAction(
        page.request,
        "settings/inviteAction",
        { name: "New", email: "new@example.com", roles: ["auditor"] },
        address,
      );
    for (const path of ["/settings", "/announcements"])
      await expect(invite(outside.address + path)).rejects.toThrow("gave no outcome");
    expect(await invite("/announcements")).toMatchObject({ ok: true });
    expect((await page.request.get(`${outside.address}/proposals`)).status()).toBe(404);

    await page.goto(outside.address);
    await expect(headline(page)).toHaveText("Index announcements");
    await expect(await page.request.get(`${outside.address}/favicon.ico`)).toBeOK();
    await link(page, "Consultations").click();
    await expect(headline(page)).toHaveText("Consultations");
    await link(page, /^Consultation on/)
      .first()
      .click();
    await expect(button(page, "Send the response")).toBeEnabled();
    await page.getByLabel("Name").fill("A fund manager");
    await page.getByLabel("Email").fill("manager@example.com");
    await page.getByLabel("Response").fill("Welcome.");
    await page.getByLabel("Supports the change").check();
    await button(page, "Send the response").click();
    await expect(page.getByText("Your response is recorded")).toBeVisible();

    const index = `${outside.address}/public/HGX`;
    await page.goto(index);
    await link(page, "Constituents").click();
    await expect(page).toHaveURL(`${index}/members`);
    expect(await callAction(page.request, "notices/setPublicIndicesAction", { symbols: [] })).toMatchObject({
      ok: true,
    });
    expect((await page.request.get(index)).status()).toBe(404);
  } finally {
    await outside.stop();
  }
});

test("a public page keeps a chosen theme, and goes once its index is private", async ({ page }) => {
  await actAs(page, AS.administrator);
  await page.goto("/settings/account");
  await page.getByLabel("Dark").check();
  await page.goto("/public/HGX");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await callAction(page.request, "notices/setPublicIndicesAction", { symbols: [] });
  await page.context().clearCookies();
  expect((await page.request.get("/public/HGX")).status()).toBe(404);
});

base(
  "while new data loads, a page shows the last version and says so, and then moves on by itself",
  async ({ page }, info) => {
    const [workspace, file] = [info.outputPath("workspace"), info.outputPath("names.csv")];
    cpSync(process.env.PLUMBLINE_TEST_SAMPLE!, workspace, { recursive: true });
    writeFileSync(file, "as_of,symbol,name\n2026-03-02,QLMH,Renamed Homes\n");
    const server = await startServer(workspace, { flags: ["--no-worker"] });
    let worker: ChildProcess | undefined;
    await page.removeLocatorHandler(loadingBanner(page));
    try {
      await page.goto(`${server.address}/sign-in`);
      await button(page, new RegExp(`^${AS.analyst}`)).click();
      await expect(headline(page)).toHaveText("Today");
      execFileSync(process.execPath, ["bin/plumbline.js", "import", file, "--workspace", workspace], { stdio: "pipe" });

      await page.goto(`${server.address}/securities/QLMH`);
      await expect(loadingBanner(page)).toContainText(/Data version \d+ is loading/);
      await expect(headline(page)).not.toContainText("Renamed Homes");
      worker = spawn(process.execPath, ["bin/plumbline.js", "worker", "--workspace", workspace], { stdio: "ignore" });
      await expect(headline(page)).toContainText("Renamed Homes");
      await expect(loadingBanner(page)).toHaveCount(0);
    } finally {
      worker?.kill();
      await server.stop();
    }
  },
);
