#!/usr/bin/env node
import { ensureCommandLine, ensureWebApp } from "../scripts/build-steps.js";
import { ROOT, runScript } from "../scripts/steps.js";

await runScript(async () => {
  process.env.PLUMBLINE_ROOT = ROOT;
  const args = process.argv.slice(2);
  if (args[0] === "serve" && !args.includes("--help") && !args.includes("-h")) await ensureWebApp();
  const { main } = await import((await ensureCommandLine()).href);
  process.exitCode = await main(args);
});
