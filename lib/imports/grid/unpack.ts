import { Readable } from "node:stream";
import { createGunzip, gunzipSync } from "node:zlib";
import { Gunzip } from "fflate";
import { LIMITS, TOO_LARGE, UNPACKS_TOO_LARGE } from "../limits";
import { Fault } from "../report";

/** Small enough for a piece's text to live on the JavaScript heap, where it is cheap to collect. */
const PIECE = 2 ** 19;
/** Deflate packs at most 1,032 to one, so this much never unpacks to more than 17 MB. */
const PACKED_PIECE = 2 ** 14;
const LARGEST_HELD_WHOLE = 2 ** 27;

export const DAMAGED_GZIP = new Fault("The gzip file is cut off or damaged.", "Download or compress it again.");

/** A file's bytes once unpacked. A large gzip file is unpacked again for each pass, and never held whole. */
export interface Content {
  whole: Uint8Array | null;
  pieces(): Iterable<Uint8Array>;
  /** The same pieces, from a reader that also throws where the checksum fails. */
  checkedPieces(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, position) => bytes[position] === byte);
}

function* cut(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

function held(whole: Uint8Array): Content {
  const pieces = (): Iterable<Uint8Array> => cut(whole, PIECE);
  return { whole, pieces, checkedPieces: pieces };
}

/** Node's zlib has no way to unpack a piece at a time without waiting, which a scan cannot do. */
function* inflated(packed: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const gunzip = new Gunzip((piece) => ready.push(piece));
  for (let start = 0; start < packed.length; start += PACKED_PIECE) {
    gunzip.push(packed.subarray(start, start + PACKED_PIECE), start + PACKED_PIECE >= packed.length);
    for (const piece of ready.splice(0)) yield* cut(piece, PIECE);
  }
}

/** Goes by the content, because browsers unpack downloads without renaming them. */
export function unpack(bytes: Uint8Array): Content | Fault {
  if (bytes.length > LIMITS.bytes) return TOO_LARGE;
  if (!startsWith(bytes, [0x1f, 0x8b])) return held(bytes);
  try {
    return held(gunzipSync(bytes, { maxOutputLength: LARGEST_HELD_WHOLE, chunkSize: PIECE }));
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_BUFFER_TOO_LARGE") return DAMAGED_GZIP;
  }
  // The last four bytes state the size. They may understate it, so it is also counted as the file is checked.
  if (new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true) > LIMITS.bytes) {
    return new Fault(`${UNPACKS_TOO_LARGE.message.slice(0, -1)}, or else is cut off.`, UNPACKS_TOO_LARGE.cure);
  }
  return {
    whole: null,
    pieces: () => inflated(bytes),
    checkedPieces: () => Readable.from(cut(bytes, PIECE)).pipe(createGunzip({ chunkSize: PIECE })),
  };
}
