import { defined } from "@/lib/core/problems";
import type { AnyContent } from "@/lib/records/motion";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { Proposal, Revision } from "@/lib/server/platform/database/generated/client";

export const parseContent = (stored: string): AnyContent => JSON.parse(stored) as AnyContent;

/** Those of one proposal or of all, by number, without their content. */
export function listRevisions(proposalId?: string, reader: Reader = database()): Promise<Omit<Revision, "content">[]> {
  return reader.revision.findMany({ where: { proposalId }, omit: { content: true }, orderBy: { number: "asc" } });
}

export async function currentHash({ id, revision }: Proposal, reader?: Reader): Promise<string> {
  return defined(
    (await listRevisions(id, reader)).find(({ number }) => number === revision),
    "a proposal's revision",
  ).contentHash;
}

export async function loadContents(hashes: string[]): Promise<{ contentHash: string; content: AnyContent }[]> {
  const rows = await database().revision.findMany({ where: { contentHash: { in: hashes } } });
  return rows.map(({ contentHash, content }) => ({ contentHash, content: parseContent(content) }));
}
