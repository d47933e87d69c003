import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { Refusal } from "@/lib/core/problems";
import { productRoot } from "@/lib/server/platform/settings";

/** With links followed, for a folder that may not exist yet. */
function truePath(folder: string): string {
  const parent = path.dirname(folder);
  if (existsSync(folder)) return realpathSync(folder);
  return parent === folder ? folder : path.join(truePath(parent), path.basename(folder));
}

/** npm deletes what it finds in a package's folder, or beside it, whenever it upgrades or tidies. */
export function requireLastingPlace(folder: string): void {
  const place = truePath(path.resolve(folder));
  const inPackage = process.env.PLUMBLINE_PACKAGED && `${place}${path.sep}`.startsWith(`${productRoot()}${path.sep}`);
  if (inPackage || place.split(path.sep).includes("node_modules"))
    throw new Refusal(
      "bad-input",
      `${folder} lies among installed packages, where an upgrade would delete it. Keep the workspace in a folder outside them.`,
    );
}
