import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";

/** Runs the audit against a registry of the test's own, which gives this answer. */
async function auditWith(status: number, advisories: object) {
  const registry = createServer((request, response) => {
    const asksForAudit = request.resume().method === "POST";
    response.writeHead(asksForAudit ? status : 404, { "content-type": "application/json" });
    response.end(JSON.stringify(asksForAudit ? advisories : {}));
  }).listen(0, "127.0.0.1");
  await once(registry, "listening");
  const cache = mkdtempSync(path.join(tmpdir(), "plumbline-audit-"));
  onTestFinished(() => {
    registry.close();
    rmSync(cache, { recursive: true, force: true });
  });
  const env = {
    ...process.env,
    npm_config_registry: `http://127.0.0.1:${(registry.address() as AddressInfo).port}`,
    npm_config_noproxy: "127.0.0.1",
    npm_config_cache: cache,
    npm_config_update_notifier: "false",
  };
  return new Promise<[status: unknown, printed: string]>((resolve) =>
    execFile(process.execPath, ["scripts/audit.js"], { env }, (error, stdout, stderr) =>
      resolve([error?.code ?? 0, stdout + stderr]),
    ),
  );
}

const advisory = (severity: string) => ({
  yaml: [{ id: 1, title: "An invented flaw", severity, vulnerable_versions: "*" }],
});

it.each([
  ["a high advisory fails", 200, advisory("high"), 1, /yaml \(high\): An invented flaw/],
  ["a moderate one passes", 200, advisory("moderate"), 0, /No library/],
  ["a registry without the service is no pass", 405, {}, 3, /NOT AUDITED/],
  ["nor is one that refuses", 403, {}, 1, /The audit failed/],
])("%s", async (_, status, advisories, exit, printed) => {
  expect(await auditWith(status, advisories)).toEqual([exit, expect.stringMatching(printed)]);
});
