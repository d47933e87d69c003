import { parseArgs } from "node:util";
import { ensureCommandLine, ensureInstalled, ensureWebApp, installed } from "./build-steps.js";
import { ensureBrowser } from "./find-browser.js";
import { run, runScript } from "./steps.js";

// `--quick` runs only the quick tests of vitest.config.js, `--browser NAME` only the browser tests whose files have
// that name, and `--package` only the test of the package.
const {
  quick,
  browser,
  package: packaged,
} = parseArgs({
  options: { quick: { type: "boolean" }, browser: { type: "string", multiple: true }, package: { type: "boolean" } },
}).values;

await runScript(async () => {
  ensureInstalled();
  await ensureCommandLine();
  const vitest = [installed("vitest/vitest.mjs"), "run", ...(quick ? ["--mode", "quick"] : [])];
  if (!browser && !packaged)
    run("The unit, property and integration tests", process.execPath, vitest, { toStdout: true });
  if (quick) return;
  await ensureWebApp();
  const env = { PLUMBLINE_BROWSER: await ensureBrowser() };
  const chosen = packaged ? ["--config", "e2e/package"] : (browser ?? []);
  run("The browser tests", process.execPath, [installed("@playwright/test/cli.js"), "test", ...chosen], {
    env,
    toStdout: true,
  });
});
