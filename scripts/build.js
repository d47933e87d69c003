import { ensureCommandLine, ensureInstalled, ensureWebApp } from "./build-steps.js";
import { runScript } from "./steps.js";

await runScript(async () => {
  ensureInstalled();
  await ensureCommandLine();
  await ensureWebApp();
});
