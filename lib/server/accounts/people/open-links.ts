import type { Reader, Transaction } from "@/lib/server/platform/database/client";
import type { Invitation } from "@/lib/server/platform/database/generated/client";
import { fromNow } from "../sign-in/instants";

export function openInvitation(reader: Reader, email: string): Promise<Invitation | null> {
  return reader.invitation.findFirst({ where: { email, expiresAt: { gt: fromNow() } } });
}

export async function revokeResetLinks(transaction: Transaction, userId: string): Promise<void> {
  await transaction.passwordReset.deleteMany({ where: { userId } });
}
