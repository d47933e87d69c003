import { randomBytes } from "node:crypto";
import { database, type Reader, type Transaction } from "../database/client";

export async function getWorkspace(reader: Reader = database()): Promise<{ sample: boolean; quorum: number }> {
  return reader.workspace.findFirstOrThrow({ select: { sample: true, quorum: true } });
}

export function workspaceOrigin(): Promise<{ authSecret: string; createdAt: string }> {
  return database().workspace.findFirstOrThrow({ select: { authSecret: true, createdAt: true } });
}

export async function hasWorkspace(): Promise<boolean> {
  return (await database().workspace.count()) > 0;
}

/** Another process may have made it meanwhile. */
export async function createWorkspace(transaction: Transaction): Promise<void> {
  const create = { id: 1, authSecret: randomBytes(32).toString("hex"), createdAt: new Date().toISOString() };
  await transaction.workspace.upsert({ where: { id: 1 }, create, update: { id: 1 } });
}

export async function changeWorkspace(
  transaction: Transaction,
  data: { sample?: true; quorum?: number },
): Promise<void> {
  await transaction.workspace.updateMany({ data });
}

/** Takes the write lock, and adds to the count of writes. */
export async function lockWorkspace(transaction: Transaction, increment: number): Promise<void> {
  await transaction.workspace.updateMany({ data: { writes: { increment } } });
}
