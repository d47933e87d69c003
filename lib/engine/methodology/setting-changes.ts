import { capitalise } from "@/lib/core/format";
import { canonicalJson } from "@/lib/core/hash";
import type { Edition } from "../rulebook/schema";

export interface SettingChange {
  label: string;
  before: string | null;
  after: string | null;
  /** The same rules, run in another order. */
  isOrder: boolean;
  /** The list has more values than a sentence spells out. */
  isLongList: boolean;
  /** The edition with this one change. */
  applyTo: (edition: Edition) => Edition;
}

type Settings = Record<string, unknown>;
type Rule = Settings & { id: string; label: string };

interface Place {
  names: string[];
  /** Puts another value at this place. */
  put: (root: unknown, change: (value: unknown) => unknown) => unknown;
}

const MOST_SPELLED_OUT = 8;
/** Settings that differ in these are of another shape, and change as a whole. */
const SHAPE_KEYS = ["oneOf", "noneOf", "startsWith"];
const WORDS: Record<string, string> = { id: "identifier", memberScreens: "screens for members", nth: "week" };

const isSettings = (value: unknown): value is Settings =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isRules = (value: unknown): value is Rule[] =>
  Array.isArray(value) && value.every((item) => isSettings(item) && "id" in item);
const shapeOf = (settings: Settings): string =>
  canonicalJson([settings.step, settings.measure, SHAPE_KEYS.map((key) => key in settings)]);
const keyInWords = (key: string): string =>
  Object.hasOwn(WORDS, key)
    ? (WORDS[key] ?? key)
    : key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replaceAll("_", " ");

function shown(value: unknown): string | null {
  if (value === undefined) return null;
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.map(shown).join(value.some(isSettings) ? "; " : ", ") || "none";
  if (!isSettings(value)) return String(value);
  const parts = Object.entries(value).map(([key, item]) => `${keyInWords(key)} ${shown(item)}`);
  return parts.join(", ") || "none";
}

function changeAt({ names, put }: Place, before: unknown, after: unknown, isOrder = false): SettingChange {
  return {
    label: capitalise(names.join(", ")),
    before: shown(before),
    after: shown(after),
    isOrder,
    isLongList: [before, after].some((value) => Array.isArray(value) && value.length > MOST_SPELLED_OUT),
    applyTo: (edition) => put(edition, () => after) as Edition,
  };
}

function inside(
  place: Place,
  name: string,
  replace: (holder: unknown, change: (value: unknown) => unknown) => unknown,
): Place {
  return { names: [...place.names, name], put: (root, change) => place.put(root, (holder) => replace(holder, change)) };
}

function ruleChanges(place: Place, before: Rule[], after: Rule[]): SettingChange[] {
  const find = (rules: Rule[], id: string): Rule | undefined => rules.find((rule) => rule.id === id);
  const changes = [...new Set([...after, ...before].map(({ id }) => id))].flatMap((id) => {
    const [was, is] = [find(before, id), find(after, id)];
    const at = inside(place, (is ?? was)?.label ?? id, (holder, change) => {
      const rules = holder as Rule[];
      return was ? rules.flatMap((rule) => (rule.id === id ? (change(rule) ?? []) : rule)) : [...rules, change(was)];
    });
    return changesAt(at, was, is);
  });
  const [kept, moved] = [before.filter(({ id }) => find(after, id)), after.filter(({ id }) => find(before, id))];
  if (kept.every(({ id }, position) => moved[position]?.id === id)) return changes;
  const labels = (rules: Rule[]): string[] => rules.map(({ label }) => label);
  return [...changes, changeAt({ ...place, names: [...place.names, "order"] }, labels(before), labels(after), true)];
}

function changesAt(place: Place, before: unknown, after: unknown): SettingChange[] {
  if (canonicalJson(before) === canonicalJson(after)) return [];
  if (isRules(before) && isRules(after)) return ruleChanges(place, before, after);
  if (!isSettings(before) || !isSettings(after) || shapeOf(before) !== shapeOf(after))
    return [changeAt(place, before, after)];
  return Object.keys({ ...after, ...before }).flatMap((key) => {
    const at = inside(place, keyInWords(key), (holder, change) => {
      const { [key]: was, ...others } = holder as Settings;
      const is = change(was);
      return is === undefined ? others : { ...others, [key]: is };
    });
    return changesAt(at, before[key], after[key]);
  });
}

/** Each single setting that differs. Rules in a list are matched by their ids. */
export function changedSettings(before: Edition, after: Edition): SettingChange[] {
  return changesAt({ names: [], put: (root, change) => change(root) }, before, after);
}
