import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

/** A mail server on this machine. It keeps the recipient and the link of each mail that has one to a secret. */
export async function startMailbox() {
  const links: { to: string; link: string }[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 1,
    onData: async (stream, { envelope }, done) => {
      const link = /http\S+#\S+/.exec((await simpleParser(stream)).text!)?.[0];
      if (link) links.push({ to: envelope.rcptTo[0]!.address, link });
      done();
    },
  });
  const listener = server.listen(0, "127.0.0.1");
  await once(listener, "listening");
  const settings = {
    PLUMBLINE_SMTP_URL: `smtp://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    PLUMBLINE_MAIL_FROM: "plumbline@example.com",
  };
  return { links, settings, stop: () => new Promise<void>((resolve) => server.close(resolve)) };
}
