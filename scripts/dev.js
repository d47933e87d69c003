import { ensureCommandLine, ensureInstalled } from "./build-steps.js";
import { ROOT, runScript } from "./steps.js";

// `serve`, with Next compiling each page as it is opened or edited. It takes the options of `serve`.
await runScript(async () => {
  ensureInstalled();
  await ensureCommandLine();
  Object.assign(process.env, { PLUMBLINE_ROOT: ROOT, PLUMBLINE_DEVELOPMENT: "1" });
  const { main } = await import("../dist/main.js");
  process.exitCode = await main(["serve", ...process.argv.slice(2)]);
});
