import path from "node:path";
import { pathToFileURL } from "node:url";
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
process.exitCode = await benchmark(process.argv[2] ?? path.join(ROOT, "../shared/data/us-market"));
