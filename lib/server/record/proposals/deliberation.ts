import { database, type Reader, type Transaction } from "@/lib/server/platform/database/client";
import type { Comment, Declaration, Vote } from "@/lib/server/platform/database/generated/client";

/** In the order cast. */
export function listVotes(
  { proposalId, revision, meetingId }: { proposalId?: string; revision?: number; meetingId?: string },
  reader: Reader = database(),
): Promise<Vote[]> {
  return reader.vote.findMany({ where: { proposalId, revision, meetingId }, orderBy: { id: "asc" } });
}

export function listDeclarations(proposalId: string, reader: Reader = database()): Promise<Declaration[]> {
  return reader.declaration.findMany({ where: { proposalId }, orderBy: { id: "asc" } });
}

export function listComments(proposalId: string): Promise<Comment[]> {
  return database().comment.findMany({ where: { proposalId } });
}

export async function storeVote(transaction: Transaction, vote: Omit<Vote, "id" | "castAt">): Promise<void> {
  await transaction.vote.create({ data: { ...vote, castAt: new Date().toISOString() } });
}

export async function storeDeclaration(
  transaction: Transaction,
  declaration: Omit<Declaration, "id" | "declaredAt">,
): Promise<void> {
  await transaction.declaration.create({ data: { ...declaration, declaredAt: new Date().toISOString() } });
}

export async function storeComment(
  transaction: Transaction,
  comment: Omit<Comment, "id" | "createdAt">,
): Promise<void> {
  await transaction.comment.create({ data: { ...comment, createdAt: new Date().toISOString() } });
}
