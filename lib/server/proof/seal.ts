import { createHash } from "node:crypto";
import { formatDate } from "@/lib/core/format-date";
import { listed } from "@/lib/core/format-text";
import { canonicalJson, hashOf, sha256 } from "@/lib/core/hash";
import type { MarketDate } from "@/lib/core/market-date";
import type { PriceBlock } from "@/lib/core/records";

/** A file of market data as it is stored. */
export interface StoredFile {
  id: number;
  batchId: number;
  name: string;
  kind: string;
  /** Its rows as JSON; for prices, its symbols. */
  content: string;
  blocks: PriceBlock[];
}

/** The hashes are the proof. The checksums only say where a file that fails them has changed. */
export interface Seal extends Pick<StoredFile, "id" | "batchId" | "name" | "kind"> {
  contentHash: string;
  dayHashes: Record<MarketDate, string>;
  /** Four bytes for each row, or for each symbol of a prices file, in base 64. */
  checksums: string;
}

const mix = (sum: number, word: number): number => Math.imul(sum ^ (sum >>> 15) ^ word, 0x01000193) >>> 0;

function textChecksum(text: string): number {
  let sum = 0;
  for (let position = 0; position < text.length; position += 1) sum = mix(sum, text.charCodeAt(position));
  return sum;
}

/** A blank has many bit patterns, and no figure can be −1. */
function figuresOf({ close, volume, sharesOutstanding, marketCap }: PriceBlock): Float64Array {
  const figures = new Float64Array(close.length * 4).fill(-1);
  [close, volume, sharesOutstanding, marketCap].forEach((column, offset) => {
    for (let row = 0; column && row < close.length; row += 1) {
      const value = column[row] ?? NaN;
      if (!Number.isNaN(value)) figures[row * 4 + offset] = value === -1 ? -Infinity : value + 0;
    }
  });
  return figures;
}

function rowsOf(content: string): unknown[] {
  try {
    const rows: unknown = JSON.parse(content);
    return Array.isArray(rows) ? rows : [];
  } catch {
    return [];
  }
}

export function sealOf({ id, batchId, name, kind, content, blocks }: StoredFile): Seal {
  const checksums = Uint32Array.from(rowsOf(content), (row) => textChecksum(JSON.stringify(row)));
  const dayHashes: Seal["dayHashes"] = {};
  for (const block of blocks) {
    const figures = figuresOf(block);
    dayHashes[block.date] = createHash("sha256").update(block.symbol).update(figures).digest("hex");
    const words = new Uint32Array(figures.buffer);
    block.symbol.forEach((symbol, row) => {
      let sum = checksums[symbol] ?? 0;
      for (let word = row * 8; word < row * 8 + 8; word += 1) sum = mix(sum, words[word] ?? 0);
      checksums[symbol] = sum;
    });
  }
  const packed = Buffer.from(checksums.buffer).toString("base64");
  return { id, batchId, name, kind, contentHash: sha256(content), dayHashes, checksums: packed };
}

/** What the audit event of an import holds: the hash of its files' seals, as they are stored, in order. */
export const batchSeal = (seals: string[]): string => hashOf(seals.map(sha256));

export const sealText = (file: StoredFile): string => canonicalJson(sealOf(file));

function changedRows(file: StoredFile, was: Seal, now: Seal): string[] {
  const [before, after] = [Buffer.from(was.checksums, "base64"), Buffer.from(now.checksums, "base64")];
  const rows = rowsOf(file.content);
  if (before.length !== after.length) return [];
  const changed = rows.filter(
    (_row, position) => before.readUInt32LE(position * 4) !== after.readUInt32LE(position * 4),
  );
  const symbolOf = (row: unknown): unknown => (typeof row === "object" && row && "symbol" in row ? row.symbol : row);
  return [...new Set(changed.map((row) => String(symbolOf(row))))];
}

/** Says what is no longer as it was sealed, or gives null. */
export function brokenSeal(file: StoredFile, was: Seal): string | null {
  const now = sealOf(file);
  if (canonicalJson(now) === canonicalJson(was)) return null;
  const place = `${was.name} (data version ${was.batchId})`;
  const symbols = changedRows(file, was, now);
  const whose = symbols.length > 0 ? ` of ${listed(symbols)}` : "";
  const dates = Object.keys({ ...was.dayHashes, ...now.dayHashes })
    .filter((date) => was.dayHashes[date] !== now.dayHashes[date])
    .sort();
  if (dates.length > 0)
    return `The prices${whose} on ${listed(dates.map(formatDate))} in ${place} are not those that were imported.`;
  if (now.contentHash !== was.contentHash) return `The rows${whose} in ${place} are not those that were imported.`;
  return `The name, kind or data version of ${place} is not what was imported.`;
}
