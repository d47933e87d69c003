import { SECTORS, type Attributes, type SecurityType } from "@/lib/core/records";

/** GICS, Morningstar and Nasdaq. Communication Services is absent: it spans three of our sectors. */
const SECTOR_NAMES: Record<string, (typeof SECTORS)[number]> = {
  materials: "Basic Materials",
  basicindustries: "Basic Materials",
  consumercyclical: "Consumer Discretionary",
  consumerdefensive: "Consumer Staples",
  finance: "Financials",
  financial: "Financials",
  financialservices: "Financials",
  realestate: "Financials",
  industrial: "Industrials",
  informationtechnology: "Technology",
  telecommunicationservices: "Telecommunications",
  publicutilities: "Utilities",
  ...Object.fromEntries(SECTORS.map((sector) => [sector.toLowerCase().replace(" ", ""), sector])),
};
const SECTOR_BY_KEY = new Map(Object.entries(SECTOR_NAMES));

export function sectorNamed(text: string): Attributes["sector"] {
  return SECTOR_BY_KEY.get(text.toLowerCase().replace(/[^a-z]/g, "")) ?? null;
}

/** In order: a unit's description goes on to name its shares and warrants, and a warrant's its shares. */
const TYPE_WORDS: [SecurityType | null, RegExp][] = [
  ["preferred", /\bprefer(red|ence) (limited partnership )?units?\b/],
  ["lp", /\b(limited partner(ship)? (interests?|units?)|common units?|l\.?p\.? units?)\b|^mlp$/],
  ["unit", /(?<!^|equity |trust |preferred |depositary )\bunits?(,? each\b.*| consisting\b.*)?$|^units?$/],
  ["warrant", /\bwarrants?\b/],
  ["right", /\brights?(,? (each|to)\b.*)?$/],
  [
    "debt",
    /\b(notes?|debentures?|bonds?)\b.*\b(due|20\d\d)\b|\b(senior|subordinated) (notes?|debentures?)\b|\betns?\b/,
  ],
  ["adr", /\b(american|global) deposit[ao]ry\b|\bad[rs]s?\b|^adrc$/],
  [
    "preferred",
    /\bpreferred (stock|shares?|units?|securities|series|class)\b|\bpreference shares?\b|\bpfd\b|\bpreferred$|\d%/,
  ],
  ["etf", /\betf\b|^exchange traded fund$/],
  // Funds and partnerships are listed as common stock too, and a name is no sure guide to them.
  [null, /\b(fund|trust|portfolio|l\.?p)\b/],
  ["tracking", /\btracking stock\b/],
  ["beneficial_interest", /\bshares of beneficial interest\b/],
  ["ordinary", /\bordinary shares?\b/],
  ["common", /\bcommon (stock|shares?)\b|^(cs|common)$/],
];

/** The type that a description states, as in "Alcoa Corporation Common Stock". Null where it states none. */
export function typeDescribed(text: string): SecurityType | null {
  const words = text.toLowerCase().replace(/\s+/g, " ").trim().slice(0, 400);
  // "Each representing the right to receive two shares" describes a receipt, and is not what is listed.
  const listed = words.replace(/[,(]? ?\(?each (representing|of which represents).*$/, "");
  return TYPE_WORDS.find(([, pattern]) => pattern.test(listed))?.[0] ?? null;
}

/** The letters of the consolidated tape, as in Nasdaq's directories. */
export const EXCHANGE_LETTERS = new Map(
  Object.entries({
    A: "NYSE American",
    N: "NYSE",
    P: "NYSE Arca",
    Q: "NASDAQ",
    Z: "Cboe BZX",
    V: "IEX",
    M: "NYSE Chicago",
  }),
);
