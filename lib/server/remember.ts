import type { LoadedIndex } from "./indices/load-index";
import { perProcess } from "./per-process";
import { workspaceFolder } from "./settings";

const slots = perProcess("remembered", () => new Map<string, { key: string; value: Promise<unknown> }>());

/** Calculates again only when `versions` differ. A slot keeps one value, and never a failure. */
export function remember<Value>(slot: string, versions: unknown, calculate: () => Promise<Value>): Promise<Value> {
  const key = JSON.stringify([workspaceFolder(), versions]);
  const kept = slots.get(slot);
  if (kept?.key === key) return kept.value as Promise<Value>;
  const value = calculate();
  slots.set(slot, { key, value });
  value.catch(() => slots.get(slot)?.value === value && slots.delete(slot));
  return value;
}

/** All that a calculation on an index depends on. */
export function versionsOf({ record, heading, dataVersion, rules }: LoadedIndex): unknown {
  return [record.version, heading, dataVersion, rules.hash];
}
