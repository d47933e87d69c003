import { createTransport } from "nodemailer";
import type { MailSettings } from "./mail-settings";

const TIMEOUT_MS = 15_000;
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;

export interface Message {
  subject: string;
  text: string;
}

export async function transmitMail(
  { from, ...server }: MailSettings,
  address: string,
  message: Message,
): Promise<void> {
  const isLocal = LOOPBACK.test(server.host);
  const transport = createTransport({
    ...server,
    // A password never crosses a network in the clear. A relay on this machine seldom has a certificate.
    requireTLS: server.auth !== undefined && !isLocal,
    ignoreTLS: isLocal,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  try {
    await transport.sendMail({
      from,
      to: { name: "", address },
      ...message,
      headers: { "Auto-Submitted": "auto-generated" },
    });
  } finally {
    transport.close();
  }
}
