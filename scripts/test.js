import { ensureCommandLine, ensureInstalled, ensureWebApp, installed } from "./build-steps.js";
import { ensureBrowser } from "./find-browser.js";
import { run, runScript } from "./steps.js";

await runScript(async () => {
  await ensureInstalled();
  await ensureCommandLine();
  run("The unit, property and integration tests", process.execPath, [installed("vitest/vitest.mjs"), "run"], {
    toStdout: true,
  });
  await ensureWebApp();
  const env = { PLUMBLINE_BROWSER: await ensureBrowser() };
  run("The browser tests", process.execPath, [installed("@playwright/test/cli.js"), "test"], { env, toStdout: true });
});
