import { rmSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./steps.js";

// Parts of earlier bundles stay there, for commands that are still running.
rmSync(path.join(ROOT, "dist"), { recursive: true, force: true });
await import("./build.js");
