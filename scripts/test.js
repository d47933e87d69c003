import { parseArgs } from "node:util";
import { ensureCommandLine, ensureInstalled, ensureWebApp, installed } from "./build-steps.js";
import { ensureBrowser } from "./find-browser.js";
import { run, runScript } from "./steps.js";

// `--browser NAME` runs only the browser tests whose files have that name.
const { browser } = parseArgs({ options: { browser: { type: "string", multiple: true } } }).values;

await runScript(async () => {
  await ensureInstalled();
  await ensureCommandLine();
  if (!browser)
    run("The unit, property and integration tests", process.execPath, [installed("vitest/vitest.mjs"), "run"], {
      toStdout: true,
    });
  await ensureWebApp();
  const env = { PLUMBLINE_BROWSER: await ensureBrowser() };
  run("The browser tests", process.execPath, [installed("@playwright/test/cli.js"), "test", ...(browser ?? [])], {
    env,
    toStdout: true,
  });
});
