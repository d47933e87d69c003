import { randomUUID } from "node:crypto";
import { Refusal } from "@/lib/core/problems";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import { write } from "../database/write";
import type { FileSource } from "./import-files";

const LARGEST_UPLOAD_MB = 200;
const KEPT_FOR_MS = 24 * 60 * 60 * 1000;

async function readBody(name: string, body: ReadableStream<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = body.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > LARGEST_UPLOAD_MB * 2 ** 20) {
      throw new Refusal(
        "bad-file",
        `${name} is over ${LARGEST_UPLOAD_MB} MB. Gzip it, or split it into several files.`,
      );
    }
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}

/** Holds a file until an import job reads it, and gives its id. */
export async function saveUpload(actor: Actor, name: string, body: ReadableStream<Uint8Array> | null): Promise<string> {
  authorise(actor, "import");
  const bytes = body ? await readBody(name, body) : new Uint8Array();
  const data = {
    id: randomUUID(),
    name: name.slice(0, 200),
    bytes,
    userId: actor.id ?? "",
    createdAt: new Date().toISOString(),
  };
  await write(async (transaction) => {
    await transaction.upload.deleteMany({
      where: { createdAt: { lt: new Date(Date.now() - KEPT_FOR_MS).toISOString() } },
    });
    await transaction.upload.create({ data, select: { id: true } });
  });
  return data.id;
}

/** Lends the actor's uploads, in name order, to one use, and then discards them. */
export async function usingUploads<Result>(
  actor: Actor,
  ids: string[],
  consume: (files: FileSource[]) => Promise<Result>,
): Promise<Result> {
  const where = { id: { in: ids }, userId: actor.id ?? "" };
  const uploads = await database().upload.findMany({
    where,
    select: { id: true, name: true },
    orderBy: { name: "asc" },
  });
  if (uploads.length !== new Set(ids).size)
    throw new Refusal("not-found", "An uploaded file is no longer there. Choose the files again.");
  const read = async (id: string): Promise<Uint8Array> =>
    (await database().upload.findUniqueOrThrow({ where: { id } })).bytes;
  try {
    return await consume(uploads.map(({ id, name }) => ({ name, read: () => read(id) })));
  } finally {
    await write((transaction) => transaction.upload.deleteMany({ where }));
  }
}
