import { existsSync } from "node:fs";
import path from "node:path";

/** Real market data and worked cases lie beside the checkout. They are not ours to distribute. */
export const SHARED = path.resolve(import.meta.dirname, "../../shared");

export const hasSharedData = existsSync(path.join(SHARED, "data"));

export const NO_SHARED_DATA = "../shared is absent, so the tests on real market data are skipped.";

if (!hasSharedData) {
  if (process.env.PLUMBLINE_REQUIRE_SHARED)
    throw new Error("../shared is absent, and this run may not skip its tests.");
  console.warn(NO_SHARED_DATA);
}
