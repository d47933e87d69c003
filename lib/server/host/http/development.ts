import { watch } from "node:fs";
import path from "node:path";
import { inDevelopment, productRoot } from "@/lib/server/platform/settings";

/** In development, calls the listener after each edit under lib/. A starting worker rewrites the generated files. */
export function onSourceEdit(listener: () => void): void {
  if (!inDevelopment()) return;
  watch(path.join(productRoot(), "lib"), { recursive: true }, (_event, file) => {
    if (!file?.includes("generated")) listener();
  }).unref();
}
