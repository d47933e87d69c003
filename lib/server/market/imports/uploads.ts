import { randomUUID } from "node:crypto";
import { Refusal } from "@/lib/core/problems";
import { LIMITS, TOO_LARGE } from "@/lib/imports/limits";
import { printable } from "@/lib/records/input-fields";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { authorise, type Actor } from "@/lib/workflow/roles";
import type { FileSource } from "./import-files";

const PART_BYTES = 2 ** 21;
const KEPT_FOR_MS = 24 * 60 * 60 * 1000;

export type Upload = FileSource & { id: string };

export function requireUploadSize(name: string, bytes: number): void {
  if (bytes > LIMITS.bytes) throw new Refusal("bad-file", `${name}: ${TOO_LARGE.message} ${TOO_LARGE.cure}`);
}

async function* partsOf(name: string, body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  let chunks: Uint8Array[] = [];
  let [size, saved] = [0, 0];
  const reader = body.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    requireUploadSize(name, (size += next.value.length));
    chunks.push(next.value);
    if (size - saved < PART_BYTES) continue;
    yield Buffer.concat(chunks);
    [chunks, saved] = [[], size];
  }
  if (size > saved) yield Buffer.concat(chunks);
}

export async function discardUploads(actor: Actor, ids: string[]): Promise<void> {
  // One at a time, since freeing a large file takes a while.
  for (const id of ids) {
    await writeKeepingCache((transaction) => transaction.upload.deleteMany({ where: { id, userId: actor.id ?? "" } }));
  }
}

/** Holds a file until an import job reads it, and gives its id. */
export async function saveUpload(actor: Actor, name: string, body: ReadableStream<Uint8Array> | null): Promise<string> {
  authorise(actor, "import");
  const id = randomUUID();
  await writeKeepingCache(async (transaction) => {
    await transaction.upload.deleteMany({
      where: { createdAt: { lt: new Date(Date.now() - KEPT_FOR_MS).toISOString() } },
    });
    await transaction.upload.create({
      data: { id, name: printable(name.slice(0, 200)), userId: actor.id ?? "", createdAt: new Date().toISOString() },
    });
  });
  try {
    let position = 0;
    for await (const bytes of body ? partsOf(name, body) : []) {
      const data = { uploadId: id, position: position++, bytes };
      await writeKeepingCache((transaction) => transaction.uploadPart.create({ data, select: { position: true } }));
    }
  } catch (error) {
    await discardUploads(actor, [id]);
    throw error;
  }
  return id;
}

async function bytesOf(uploadId: string): Promise<Uint8Array> {
  const count = await database().uploadPart.count({ where: { uploadId } });
  let whole = Buffer.alloc(0);
  let size = 0;
  for (let position = 0; position < count; position++) {
    const { bytes } = await database().uploadPart.findFirstOrThrow({ where: { uploadId, position } });
    // Parts are of much the same size, so room for all that remain is seldom made twice.
    if (size + bytes.length > whole.length) {
      const room = size + Math.ceil(bytes.length * 1.1) * (count - position);
      const larger = Buffer.allocUnsafe(room);
      whole.copy(larger, 0, 0, size);
      whole = larger;
    }
    whole.set(bytes, size);
    size += bytes.length;
  }
  return whole.subarray(0, size);
}

/** The actor's own uploads, in name order. */
export async function findUploads(actor: Actor, ids: string[]): Promise<Upload[]> {
  const uploads = await database().upload.findMany({
    where: { id: { in: ids }, userId: actor.id ?? "" },
    orderBy: [{ name: "asc" }, { createdAt: "asc" }],
  });
  if (uploads.length !== new Set(ids).size)
    throw new Refusal("not-found", "An uploaded file is no longer there. Choose the files again.");
  return uploads.map(({ id, name }) => ({ id, name, read: () => bytesOf(id) }));
}

/** Lends the actor's uploads, in name order, to one use, and then discards them. */
export async function usingUploads<Result>(
  actor: Actor,
  ids: string[],
  consume: (files: FileSource[]) => Promise<Result>,
): Promise<Result> {
  const uploads = await findUploads(actor, ids);
  try {
    return await consume(uploads);
  } finally {
    await discardUploads(actor, ids);
  }
}
