import { spawnSync } from "node:child_process";
import { ROOT } from "./steps.js";

const NO_SERVICE = [404, 405, 501];
const NOT_AUDITED = 3;

/** Checks the libraries that Plumbline ships against the registry's advisories, and gives the exit status. */
function audit() {
  const { stdout, stderr } = spawnSync("npm", ["audit", "--omit=dev", "--json"], {
    cwd: ROOT,
    encoding: "utf8",
    shell: process.platform === "win32",
  });
  const { vulnerabilities, statusCode } = stdout?.startsWith("{") ? JSON.parse(stdout) : {};
  if (NO_SERVICE.includes(statusCode)) {
    console.error(`NOT AUDITED: this registry has no audit service (status ${statusCode}). Use one that has.`);
    return NOT_AUDITED;
  }
  if (!vulnerabilities) {
    console.error(`${stderr ?? ""}The audit failed. Check that npm can reach its registry, and run it again.`);
    return 1;
  }
  const grave = Object.values(vulnerabilities).filter(({ severity }) => ["high", "critical"].includes(severity));
  for (const { name, severity, via } of grave)
    console.error(`${name} (${severity}): ${via.map((cause) => cause.title ?? `through ${cause}`).join("; ")}`);
  console.log(grave.length > 0 ? "Upgrade these libraries." : "No library that is shipped has a high advisory.");
  return grave.length > 0 ? 1 : 0;
}

process.exitCode = audit();
