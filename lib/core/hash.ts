import { createHash } from "node:crypto";
import { compareText } from "./order";

/** JSON with sorted keys, so that equal values hash alike wherever they were stored. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    item !== null && typeof item === "object" && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([left], [right]) => compareText(left, right)))
      : item,
  );
}

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

export function hashOf(value: unknown): string {
  return sha256(canonicalJson(value));
}
