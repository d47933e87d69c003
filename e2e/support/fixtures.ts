import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, test as base, type Page } from "@playwright/test";
import { TEST_SERVER, testDatabase } from "@/test/server/support/postgres";
import { startServer } from "./server";
import { loadingBanner } from "./steps";

export { expect };

interface Fixtures {
  workspace: "sample" | "empty";
  /** Console errors that a test provokes on purpose. Any other fails it. */
  expectedErrors: RegExp | null;
  /** A page in another browser, signed out. */
  stranger: Page;
  watchConsole: (page: Page) => Page;
}

/** The sample is an embedded workspace, so it reaches PostgreSQL as a backup. */
function copySample(folder: string, location: string) {
  const sample = process.env.PLUMBLINE_TEST_SAMPLE!;
  if (location === folder) return cpSync(sample, folder, { recursive: true });
  const file = path.join(folder, "sample.backup");
  execFileSync(process.execPath, ["bin/plumbline.js", "backup", file, "--workspace", sample]);
  execFileSync(process.execPath, ["bin/plumbline.js", "restore", file, "--workspace", location]);
}

export const test = base.extend<Fixtures>({
  workspace: ["sample", { option: true }],
  expectedErrors: [null, { option: true }],

  baseURL: async ({ workspace }, use) => {
    const folder = mkdtempSync(path.join(tmpdir(), "plumbline-browser-"));
    const database = TEST_SERVER ? testDatabase() : null;
    await database?.create();
    const location = database?.address ?? folder;
    if (workspace === "sample") copySample(folder, location);
    const server = await startServer(location, { settings: { PLUMBLINE_DEBUG: "1" } });
    await use(server.address);
    await server.stop();
    await database?.drop();
    rmSync(folder, { recursive: true, force: true });
    expect(server.log(), "the server's log").not.toMatch(/Unexpected failure|Invariant|TypeError/);
  },

  watchConsole: async ({ expectedErrors }, use) => {
    const errors: string[] = [];
    await use((page) =>
      page
        .on("console", (message) => message.type() === "error" && errors.push(`${page.url()}: ${message.text()}`))
        .on("pageerror", (error) => errors.push(`${page.url()}: ${error.message}`)),
    );
    expect(errors.filter((error) => !expectedErrors?.test(error))).toEqual([]);
  },

  page: async ({ page, watchConsole }, use) => {
    // While new data loads, each step waits for the page to refresh itself, as a person would.
    await page.addLocatorHandler(loadingBanner(page), async () => undefined);
    await use(watchConsole(page));
  },

  stranger: async ({ browser, baseURL, watchConsole }, use) => {
    const context = await browser.newContext({ baseURL });
    await use(watchConsole(await context.newPage()));
    await context.close();
  },
});
