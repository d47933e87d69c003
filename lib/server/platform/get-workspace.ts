import { database, type Reader } from "./database/client";

export async function getWorkspace(reader: Reader = database()): Promise<{ sample: boolean; quorum: number }> {
  return reader.workspace.findFirstOrThrow({ select: { sample: true, quorum: true } });
}

export async function hasAccounts(reader: Reader = database()): Promise<boolean> {
  return (await reader.user.count()) > 0;
}
