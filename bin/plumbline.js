#!/usr/bin/env node
import { ensureCommandLine } from "../scripts/build-steps.js";
import { ROOT, runScript } from "../scripts/steps.js";

await runScript(async () => {
  process.env.PLUMBLINE_ROOT = ROOT;
  const { main } = await import((await ensureCommandLine()).href);
  process.exitCode = await main(process.argv.slice(2));
});
