import { parseArgs } from "node:util";
import { ensureCommandLine, ensureInstalled, ensureWebApp, installed } from "./build-steps.js";
import { ensureBrowser } from "./find-browser.js";
import { run, runScript } from "./steps.js";

// `--browser NAME` runs only the browser tests whose files have that name, and `--package` only the test of the package.
const { browser, package: packaged } = parseArgs({
  options: { browser: { type: "string", multiple: true }, package: { type: "boolean" } },
}).values;

await runScript(async () => {
  ensureInstalled();
  await ensureCommandLine();
  if (!browser && !packaged)
    run("The unit, property and integration tests", process.execPath, [installed("vitest/vitest.mjs"), "run"], {
      toStdout: true,
    });
  await ensureWebApp();
  const env = { PLUMBLINE_BROWSER: await ensureBrowser() };
  const chosen = packaged ? ["--config", "e2e/package"] : (browser ?? []);
  run("The browser tests", process.execPath, [installed("@playwright/test/cli.js"), "test", ...chosen], {
    env,
    toStdout: true,
  });
});
