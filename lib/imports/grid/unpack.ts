import { gunzipSync } from "node:zlib";
import { Fault } from "../report";

const MOST_MEGABYTES = 256;
export const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;

export const TOO_LARGE = new Fault(
  `The file holds more than ${MOST_MEGABYTES} MB once unpacked.`,
  "Split it into several files, by year or by month.",
);

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, position) => bytes[position] === byte);
}

/** Goes by the content, because browsers unpack downloads without renaming them. */
export function unpack(bytes: Uint8Array): Uint8Array | Fault {
  if (bytes.length > MOST_BYTES) return TOO_LARGE;
  if (!startsWith(bytes, [0x1f, 0x8b])) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_BYTES });
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") return TOO_LARGE;
    return new Fault("The gzip file is cut off or damaged.", "Download or compress it again.");
  }
}
