import { realpathSync } from "node:fs";
import path from "node:path";
import { ensureCommandLine, ensureWebApp } from "./build-steps.js";
import { ROOT, runScript } from "./steps.js";

// npm's `prepare`. Called from another folder, it is making a package of a git URL, and runs no `prepack`.
const calledHere = `${realpathSync(process.env.INIT_CWD ?? ROOT)}${path.sep}`.startsWith(`${ROOT}${path.sep}`);

await runScript(async () => {
  await ensureCommandLine();
  if (!calledHere) await ensureWebApp();
});
