import { ensureCommandLine, noteInstalled } from "./build-steps.js";
import { runScript } from "./steps.js";

await runScript(async () => {
  await ensureCommandLine();
  await noteInstalled();
});
