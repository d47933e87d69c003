import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import tls from "node:tls";
import { SMTPServer, type SMTPServerOptions } from "smtp-server";
import { afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { mailSettings } from "@/lib/server/platform/mail/mail-settings";
import { transmitMail } from "@/lib/server/platform/mail/transmit-mail";
import { lacksOpenssl, selfSigned } from "./certificate";

/** It leads to this machine, but is not taken for a local relay. */
const HOST = "0.0.0.0";

describe.skipIf(lacksOpenssl() || process.platform === "win32")("mail to a server that is not local", () => {
  let certificate: ReturnType<typeof selfSigned>;
  beforeAll(() => {
    const folder = mkdtempSync(path.join(tmpdir(), "plumbline-mail-"));
    certificate = selfSigned(folder, `IP:${HOST}`);
    rmSync(folder, { recursive: true });
  });
  afterEach(() => {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });

  /** As NODE_EXTRA_CA_CERTS would, which Node reads only at its start. */
  function trustCertificate() {
    const connect = tls.connect;
    vi.spyOn(tls, "connect").mockImplementation(((options: tls.ConnectionOptions, onSecure?: () => void) =>
      connect({ ...options, ca: certificate.cert }, onSecure)) as typeof connect);
  }

  async function send(scheme: string, options: SMTPServerOptions = {}) {
    const heard: string[] = [];
    const server = new SMTPServer({
      ...certificate,
      secure: scheme === "smtps",
      allowInsecureAuth: true,
      disableReverseLookup: true,
      closeTimeout: 1,
      onAuth: ({ username, password }, { secure }, done) => {
        heard.push(`${password} ${secure ? "encrypted" : "in the clear"}`);
        done(null, { user: username });
      },
      onData: (stream, _session, done) => stream.resume().on("end", () => (heard.push("mail"), done())),
      ...options,
    }).on("error", () => undefined);
    const listener = server.listen(0, "127.0.0.1");
    await once(listener, "listening");
    onTestFinished(() => new Promise<void>((resolve) => server.close(resolve)));
    vi.stubEnv("PLUMBLINE_SMTP_URL", `${scheme}://user:p%40ss@${HOST}:${(listener.address() as AddressInfo).port}`);
    vi.stubEnv("PLUMBLINE_MAIL_FROM", "plumbline@example.com");
    const sending = transmitMail(mailSettings(), "reader@example.com", { subject: "News", text: "One" });
    return { error: await sending.then(() => null, String), heard };
  }

  it.each(["smtp", "smtps"])("is encrypted by %s", async (scheme) => {
    trustCertificate();
    expect(await send(scheme)).toEqual({ error: null, heard: ["p@ss encrypted", "mail"] });
  });

  it.each(["smtp", "smtps"])("gives no password by %s to a certificate that is not trusted", async (scheme) => {
    expect(await send(scheme)).toEqual({ error: expect.stringContaining("self-signed certificate"), heard: [] });
  });

  it("gives no password to a server without STARTTLS", async () => {
    const sent = await send("smtp", { disabledCommands: ["STARTTLS"] });
    expect(sent).toEqual({ error: expect.stringContaining("STARTTLS"), heard: [] });
  });
});
