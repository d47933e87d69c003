import { Buffer, isAscii } from "node:buffer";
import { analyse } from "chardet";

/** Any other text is taken for Windows-1252: a few accents are too little to tell one code page from another. */
const UNICODE = ["UTF-8", "UTF-16LE", "UTF-16BE"];
const SAMPLE_BYTES = 2 ** 14;

/** Turns a file's pieces into text, in the encoding that chardet detects. */
export class PieceDecoder {
  private waiting: Buffer = Buffer.alloc(0);
  private decoder?: TextDecoder;

  /** Where `fatal`, bytes that the encoding does not allow throw. */
  constructor(private readonly fatal: boolean) {}

  get encoding(): string {
    return this.decoder?.encoding ?? "ascii";
  }

  /** Takes the pieces in turn, and then an empty one. */
  decode(piece: Uint8Array): string {
    // Without `stream`, some releases of Node 20 decode Windows-1252 as Latin-1 and lose its quotes and dashes.
    if (this.decoder) return this.decoder.decode(piece, { stream: piece.length > 0 });
    let bytes = Buffer.from(piece.buffer, piece.byteOffset, piece.length);
    if (this.waiting.length > 0) bytes = Buffer.concat([this.waiting, bytes]);
    if (isAscii(bytes) && !bytes.includes(0)) return bytes.toString("latin1");
    // Plain ASCII says nothing of the encoding, so the sample starts where it ends, at an even byte for UTF-16's sake.
    const start = bytes.findIndex((byte) => byte === 0 || byte > 0x7f) & ~1;
    this.waiting = bytes;
    if (bytes.length < start + SAMPLE_BYTES && piece.length > 0) return "";
    // Without a line ending after it, chardet takes a last accent of Windows-1252 for the start of a UTF-8 character.
    const sample = piece.length > 0 ? bytes : Buffer.concat([bytes, Buffer.from("\n")]);
    const found = analyse(sample.subarray(start, start + SAMPLE_BYTES)).find(({ name }) => UNICODE.includes(name));
    this.decoder = new TextDecoder(found?.name ?? "windows-1252", { fatal: this.fatal });
    return this.decode(bytes) + (piece.length > 0 ? "" : this.decode(piece));
  }
}
