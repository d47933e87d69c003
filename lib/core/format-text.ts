import { formatNumber } from "./format-number";

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Text to stand beside a label, without its opening words where they repeat that label. */
export function besideLabel(label: string, text: string): string {
  return text.startsWith(`${label} `) ? capitalise(text.slice(label.length + 1)) : text;
}

/** 1 row, 2 rows */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

const SMALL_NUMBERS = "no one two three four five six seven eight nine ten eleven twelve".split(" ");

export function inWords(count: number): string {
  return SMALL_NUMBERS[count] ?? formatNumber(count);
}

/** A, B and C; a long list ends in "and 4 more". */
export function listed(items: readonly string[], conjunction = "and", most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

const SECURITY_WORDING = /\s+(New\s+)?(Common (Stock|Shares)|Ordinary Shares|American Depositary|Sponsored ADR)\b.*$/i;
const LEGAL_FORM = /[\s,]+(Inc|Incorporated|Corp|Corporation|Company|Co|Ltd|Limited|plc|L\.L\.C|LLC|\(.*\))\.?$/i;

/** "TopBuild Corp. Common Stock" as people say it, for headings and tables. Announcements keep the full name. */
export function shortName(name: string): string {
  let short = name.replace(SECURITY_WORDING, "");
  const shareClass = /\s+Class [A-Z]$/.exec(short)?.[0] ?? "";
  short = short.slice(0, short.length - shareClass.length);
  while (LEGAL_FORM.test(short)) short = short.replace(LEGAL_FORM, "");
  return `${short.replace(/\s+(&|and)$/, "")}${shareClass.endsWith("A") ? "" : shareClass}` || name;
}

/** Carlisle (CSL), or the symbol alone where the name adds nothing. */
export function nameAndSymbol({ name, symbol }: { name: string | null; symbol: string }): string {
  const short = shortName(name ?? symbol);
  return short === symbol ? symbol : `${short} (${symbol})`;
}
