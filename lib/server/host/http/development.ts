import { watch } from "node:fs";
import path from "node:path";
import { productRoot } from "@/lib/server/platform/settings";

/** True only under `npm run dev`. The `plumbline` command clears the variable, so no setting can turn it on. */
export const inDevelopment = (): boolean => process.env.PLUMBLINE_DEVELOPMENT === "1";

/** In development, calls the listener after each edit under lib/. A starting worker rewrites the generated files. */
export function onSourceEdit(listener: () => void): void {
  if (!inDevelopment()) return;
  watch(path.join(productRoot(), "lib"), { recursive: true }, (_event, file) => {
    if (!file?.includes("generated")) listener();
  }).unref();
}
