import { formatInstant } from "@/lib/core/format";
import { recoverAccount } from "@/lib/server/accounts/people/recover-account";
import { commandLineActor, openExisting, type WorkspaceOptions } from "./open";

export interface RecoverOptions extends WorkspaceOptions {
  twoFactor?: boolean;
}

export async function recover(email: string, { workspace, twoFactor = false }: RecoverOptions): Promise<void> {
  await openExisting(workspace);
  const { link, expiresAt, needsCode } = await recoverAccount(commandLineActor(), { email, twoFactor });
  console.error(`This link sets a new password, once, until ${formatInstant(expiresAt)}:`);
  console.log(link);
  if (!process.env.PLUMBLINE_URL) console.error("If the server has another address, put that at the link's start.");
  if (needsCode) console.error("Signing in still takes a two-factor code. If those are lost too, add --two-factor.");
}
