import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { checkNode } from "@/scripts/steps.js";

it.each(["20.19.0", "20.20.2", "22.12.0", "22.21.1", "24.0.0", "25.1.0", "26.0.0"])("accepts Node %s", (version) => {
  expect(() => checkNode(version)).not.toThrow();
});

it.each(["18.20.8", "20.18.3", "21.7.3", "22.11.0", "23.11.0"])("refuses Node %s", (version) => {
  expect(() => checkNode(version)).toThrow(`runs on Node 20.19+, 22.12+, 24.0 or later. This is ${version}.`);
});

it("checks before a command starts", () => {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,"node",{value:"23.11.0"})`;
  const result = spawnSync(process.execPath, ["--import", pretend, "bin/plumbline.js", "list"], { encoding: "utf8" });
  expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("This is 23.11.0.") });
});
