import { z } from "zod";
import { formatInstant } from "@/lib/core/format";
import { sha256 } from "@/lib/core/hash";
import { isMailSet, mailSettings } from "@/lib/server/platform/mail/mail-settings";
import { transmitMail } from "@/lib/server/platform/mail/transmit-mail";
import { publicUrl } from "@/lib/server/platform/settings";
import type { Delivery } from "@/lib/views/accounts/accounts";
import { fromNow } from "../sign-in/instants";
import { newSecret } from "../sign-in/secrets";
import { passwordField } from "./account-fields";

const KINDS = {
  invitation: {
    subject: "Plumbline: your invitation",
    lead: "You are invited to Plumbline, where an index committee keeps its record. Open this link to join:",
  },
  "reset-password": {
    subject: "Plumbline: set a new password",
    lead: "You or an administrator asked for this link, which sets a new password for your Plumbline account:",
  },
};

export const secretField = z.string().max(200, "That is not a link of Plumbline's. Open the one that you were sent.");
export const redemptionSchema = z.object({ secret: secretField, password: passwordField });

export type Redemption = z.input<typeof redemptionSchema>;

export interface Link {
  kind: keyof typeof KINDS;
  url: string;
  stored: { hash: string; expiresAt: string };
}

/** The secret is in the fragment, which a browser sends to no server, so it reaches no proxy's log. */
export function newLink(kind: Link["kind"], lastsMs: number): Link {
  const secret = newSecret();
  return {
    kind,
    url: `${publicUrl()}/${kind}#${secret}`,
    stored: { hash: sha256(secret), expiresAt: fromNow(lastsMs) },
  };
}

/** Not through the outbox, which would have to store the link. */
export async function mailLink(email: string, { kind, url, stored }: Link): Promise<void> {
  const { subject, lead } = KINDS[kind];
  const text = `${lead}\n\n${url}\n\nIt works once, until ${formatInstant(stored.expiresAt)}. If you did not expect it, ignore it.\n`;
  await transmitMail(mailSettings(), email, { subject, text });
}

/** Mails it, or else gives it to the administrator to pass on. */
export async function deliverLink(email: string, link: Link): Promise<Delivery> {
  const byHand = { email, expiresAt: link.stored.expiresAt, link: link.url, mailError: null };
  if (!isMailSet()) return byHand;
  return mailLink(email, link).then(
    () => ({ ...byHand, link: null }),
    (error: Error) => ({ ...byHand, mailError: error.message.slice(0, 300) }),
  );
}
