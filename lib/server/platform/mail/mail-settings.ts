import { Refusal } from "@/lib/core/problems";

export interface MailSettings {
  host: string;
  port: number;
  /** TLS from the first byte, and not by STARTTLS. */
  secure: boolean;
  auth?: { user: string; pass: string };
  from: string;
}

export function isMailSet(): boolean {
  return Boolean(process.env.PLUMBLINE_SMTP_URL);
}

function credentialsOf({ username, password }: URL): MailSettings["auth"] | null {
  try {
    return username ? { user: decodeURIComponent(username), pass: decodeURIComponent(password) } : undefined;
  } catch {
    return null;
  }
}

/** A refusal never repeats the address, which may hold a password. */
export function mailSettings(): MailSettings {
  const { PLUMBLINE_SMTP_URL: address = "", PLUMBLINE_MAIL_FROM: from = "" } = process.env;
  const url = URL.canParse(address) ? new URL(address) : null;
  const auth = url && credentialsOf(url);
  if (!url?.hostname || !["smtp:", "smtps:"].includes(url.protocol) || auth === null) {
    const message =
      "PLUMBLINE_SMTP_URL is not a mail server's address. Write it as smtp://user:password@host:587 or smtps://host:465, with any special character in the password percent-encoded, and restart.";
    throw new Refusal("bad-input", message);
  }
  if (!from.includes("@"))
    throw new Refusal("bad-input", "PLUMBLINE_MAIL_FROM names no sender. Set it to an email address, and restart.");
  const secure = url.protocol === "smtps:";
  return {
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    auth,
    from,
  };
}
