import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Writes the sample once, unless PLUMBLINE_TEST_SAMPLE names one. Each test serves a copy of its own. */
export default function writeSample() {
  if (process.env.PLUMBLINE_TEST_SAMPLE) return;
  const folder = mkdtempSync(path.join(tmpdir(), "plumbline-sample-"));
  execFileSync(process.execPath, ["bin/plumbline.js", "sample", "--workspace", folder], { stdio: "pipe" });
  process.env.PLUMBLINE_TEST_SAMPLE = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
