import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { ROOT } from "../scripts/steps.js";

const outfile = path.join(ROOT, "dist/bench/benchmark.js");
await build({
  absWorkingDir: ROOT,
  entryPoints: ["bench/benchmark.ts"],
  alias: { "@": "./" },
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});
process.env.PLUMBLINE_ROOT = ROOT;
const { benchmark } = await import(pathToFileURL(outfile).href);
const { values, positionals } = parseArgs({
  options: { only: { type: "string", multiple: true }, keep: { type: "string" } },
  allowPositionals: true,
});
process.exitCode = await benchmark(
  positionals[0] ?? path.join(ROOT, "../shared/data/us-market"),
  values.only ?? [],
  values.keep,
);
