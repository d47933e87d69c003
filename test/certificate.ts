import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";

/** A test that needs a certificate may skip on a user's machine, but never in CI. */
export const lacksOpenssl = (): boolean =>
  !process.env.PLUMBLINE_REQUIRE_SHARED && spawnSync("openssl", ["version"]).status !== 0;

export function selfSigned(folder: string, name = "DNS:localhost") {
  const [key, cert] = [path.join(folder, "key.pem"), path.join(folder, "cert.pem")];
  const options = `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=${name}`.split(" ");
  execFileSync("openssl", [...options, "-keyout", key, "-out", cert], { stdio: "pipe" });
  return { key: readFileSync(key), cert: readFileSync(cert) };
}
