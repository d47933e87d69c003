#!/usr/bin/env node
import { PACKAGED, ROOT, runScript } from "../scripts/steps.js";

await runScript(async () => {
  Object.assign(process.env, {
    PLUMBLINE_ROOT: ROOT,
    PLUMBLINE_PACKAGED: PACKAGED ? "1" : "",
    PLUMBLINE_DEVELOPMENT: "",
  });
  const args = process.argv.slice(2);
  if (!PACKAGED) {
    const { ensureCommandLine, ensureWebApp } = await import("../scripts/build-steps.js");
    if (args[0] === "serve" && !args.includes("--help") && !args.includes("-h")) await ensureWebApp();
    await ensureCommandLine();
  }
  const { main } = await import("../dist/main.js");
  process.exitCode = await main(args);
});
