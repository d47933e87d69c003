import { mkdirSync } from "node:fs";
import { lacksOpenssl } from "@/test/certificate";
import { expect, test as base } from "./support/fixtures";
import { startServer, type RunningServer } from "./support/server";
import { button, chooseFiles, csvFile, PASSWORD, signIn } from "./support/steps";
import { freePort, startTlsProxy } from "./support/tls-proxy";

const test = base.extend<{ server: RunningServer }>({
  server: async ({}, use, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true });
    const port = await freePort();
    const proxy = await startTlsProxy(outputDir, port);
    const settings = { PLUMBLINE_URL: proxy.address, PLUMBLINE_TRUSTED_PROXIES: "127.0.0.1" };
    const server = await startServer(`${outputDir}/workspace`, { port, settings });
    await use(server);
    proxy.stop();
    await server.stop();
  },
  baseURL: ({ server }, use) => use(server.address),
});

test.use({ ignoreHTTPSErrors: true });
test.skip(lacksOpenssl(), "The proxy's certificate is made with openssl, which is not installed.");

test("a workspace works behind an HTTPS proxy", async ({ page, server }) => {
  await test.step("the first account takes the printed code", async () => {
    const response = await page.goto("/");
    expect(page.url()).toBe(`${server.address}/setup`);
    expect(response!.headers()["strict-transport-security"]).toBe("max-age=31536000");
    await expect(button(page, "Create the account")).toBeEnabled();
    await page.getByLabel("Name").fill("Administrator");
    await page.getByLabel("Email").fill("administrator@example.com");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.getByLabel("Set-up code").fill(/set-up code: (\w+)/.exec(server.output())![1]!);
    await button(page, "Create the account").click();
    await expect(page.getByText("Set up this workspace")).toBeVisible();
  });

  await test.step("a session's cookie travels only by HTTPS", async () => {
    await signIn(page, "administrator@example.com", "/data");
    expect(await page.context().cookies()).toContainEqual(
      expect.objectContaining({ name: expect.stringMatching(/^__Host-/), secure: true, httpOnly: true }),
    );
  });

  await test.step("files go up", async () => {
    await chooseFiles(page, csvFile("securities.csv", "symbol,name,exchange,type", "AAA,Alfa,NYSE,common"));
    await expect(page.getByText("Imported 1 file")).toBeVisible();
    const headers = { "x-file-name": "large.csv", origin: server.address };
    const large = await page.request.post("/api/uploads", { headers, data: Buffer.alloc(12_000_000, "a") });
    expect(await large.json()).toMatchObject({ ok: true });
  });

  await test.step("a stream's first event arrives while it is open", async () => {
    const first = await page.evaluate(async () => {
      const { body, headers } = await fetch("/api/intraday/stream");
      const reader = body!.getReader();
      const text = new TextDecoder().decode((await reader.read()).value);
      await reader.cancel();
      return { text, encoding: headers.get("content-encoding"), buffering: headers.get("x-accel-buffering") };
    });
    expect(first).toEqual({ text: "retry: 200\n\n", encoding: null, buffering: "no" });
  });

  await test.step("the same name over plain HTTP is another site, and the log names the client", async () => {
    const headers = { origin: server.address.replace("https", "http"), "x-forwarded-for": "192.0.2.1, 192.0.2.7" };
    expect((await page.request.post("/api/uploads", { headers })).status()).toBe(403);
    await expect.poll(server.log).toContain('"address":"192.0.2.7"');
  });

  await test.step("links in a feed use the public address", async () => {
    expect(await (await page.request.get("/announcements/feed.xml")).text()).toContain(
      `${server.address}/announcements`,
    );
  });
});
