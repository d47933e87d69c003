import { FACTORS } from "@/lib/core/records";
import { OTHER_MEANINGS, type Meaning, type Scale } from "../choices";
import { ATTRIBUTES, columnsOf, type Kind } from "./columns";
import { CHOSEN, type Header } from "./find-header";
import { recogniseKind, type Expectation } from "./recognise-kind";
import { headingKey, type Sense } from "./vocabulary";

/** How the columns under a header are read. */
export interface Plan {
  /** The kind that the file mainly is, then any that its other columns give. */
  kinds: [Kind, ...Kind[]];
  positions: Map<Meaning, number>;
  scales: Map<Meaning, Scale>;
  /** Pairs of columns with an equal claim to one meaning. */
  rivals: { meaning: Meaning; positions: [number, number] }[];
  /** The file has a vendor's headings: its blanks erase nothing, and its odd lines are left out rather than refused. */
  vendor: boolean;
  /** A fund's holdings, among which are cash, futures and foreign listings. */
  fund: boolean;
  headings: Set<string>;
}

const PERCENTAGES: readonly Sense[] = ["weight", "free_float", "us_revenue_share", ...FACTORS];
const QUANTITIES: readonly Sense[] = [
  "volume",
  "shares_outstanding",
  "market_cap",
  "index_shares",
  "shares",
  ...FACTORS,
];
const SIGNS_OF_A_VENDOR: readonly Sense[] = [
  "market_value",
  "fund",
  "range",
  "unused",
  "adjusted_close",
  "identifier",
  ...OTHER_MEANINGS,
];

export function scalesFor(sense: Sense): Scale[] {
  return [
    ...(PERCENTAGES.includes(sense) ? (["percent"] as const) : []),
    ...(QUANTITIES.includes(sense) ? (["thousands", "millions", "billions"] as const) : []),
  ];
}

function claimColumns({ understood }: Header): { at: Map<Sense, number>; ties: Map<number, number> } {
  const at = new Map<Sense, number>();
  const ties = new Map<number, number>();
  understood.forEach((column, position) => {
    // "Price %" is not a price.
    if (!column || (column.scale && column.scale !== "units" && !scalesFor(column.sense).includes(column.scale)))
      return;
    const holder = at.get(column.sense) ?? -1;
    const held = understood[holder]?.rank ?? Infinity;
    if (column.rank < held) at.set(column.sense, position);
    else if (column.rank === held) ties.set(holder, position);
  });
  return { at, ties };
}

/** Gives a column another sense, unless some column has that one already. */
function recast(at: Map<Sense, number>, from: Sense, to: Sense): void {
  const position = at.get(from);
  if (position === undefined || at.has(to)) return;
  at.delete(from);
  at.set(to, position);
}

function settleByNeighbours(at: Map<Sense, number>, wanted?: Kind | Expectation): void {
  recast(at, "identifier", "symbol");
  recast(at, "identifier", "cusip");
  recast(at, "adjusted_close", "close");
  const isEvent = (["action", "dividend", "split", "ratio", "amount"] as const).some((sense) => at.has(sense));
  recast(at, "effective", isEvent ? "ex_date" : "as_of");
  // Beside a dated close or a market cap, "Shares" may as well be all that the company has issued.
  const mayBeOutstanding = at.has("market_cap") || (at.has("close") && (at.has("date") || at.has("volume")));
  if (wanted === "holdings" || at.has("weight") || at.has("market_value") || !mayBeOutstanding) {
    recast(at, "shares", "index_shares");
  }
}

function settleForKind(at: Map<Sense, number>, kind: Kind): void {
  if (kind === "prices") return recast(at, "as_of", "date");
  if (kind !== "actions") return recast(at, "date", "as_of");
  recast(at, "date", "ex_date");
  if (!at.has("dividend") && !at.has("split")) recast(at, "type", "action");
  if (!at.has("action")) return;
  recast(at, "dividend", "amount");
  recast(at, "split", "ratio");
}

/** A screener describes its securities and gives their factors beside their prices. */
function furtherKinds(at: Map<Sense, number>, kind: Kind, vendor: boolean, headings: Set<string>): Kind[] {
  const kinds: Kind[] = [];
  const describes = kind === "prices" ? vendor || at.has("as_of") || !at.has("date") : kind === "factors" && vendor;
  if (describes && ATTRIBUTES.some((name) => at.has(name))) kinds.push("securities");
  if (describes && kind === "prices" && FACTORS.some((name) => at.has(name))) kinds.push("factors");
  // The closes beside yfinance's "Stock Splits" are adjusted already, and the splits would count twice.
  const tradedHistory = at.has("date") && at.has("adjusted_close") && at.has("split") && !headings.has("stocksplits");
  if (kind === "prices" && tradedHistory) kinds.push("actions");
  return kinds;
}

export function meaningsRead(kind: Kind): Meaning[] {
  const others: Record<Kind, Meaning[]> = {
    securities: ["test_issue", "etf", "market_category"],
    prices: ["test_issue", "currency"],
    actions: ["dividend", "split", "currency"],
    factors: [],
    holdings: [...ATTRIBUTES, "asset_class", "currency"],
  };
  return [...columnsOf(kind), ...others[kind]];
}

export function planColumns(header: Header, expect?: Expectation): Plan {
  const { understood, mapping, row } = header;
  const headings = new Set(row.cells.map(headingKey));
  const { at, ties } = claimColumns(header);
  const foreign = understood.filter((column) => column && column.rank > 0);
  const signs = foreign.filter((column) => column && SIGNS_OF_A_VENDOR.includes(column.sense));
  const vendor = foreign.length >= (signs.length > 0 ? 2 : 3);
  const fundLike = (["market_value", "fund", "asset_class", "identifier"] as const).some((sense) => at.has(sense));
  settleByNeighbours(at, mapping.kind ?? expect);

  const isOwn = (sense: Sense): boolean => [0, CHOSEN].includes(understood[at.get(sense) ?? -1]?.rank ?? NaN);
  const kind = mapping.kind ?? recogniseKind((sense) => at.has(sense), isOwn, expect);
  const kinds: Plan["kinds"] = [kind, ...(mapping.kind ? [] : furtherKinds(at, kind, vendor, headings))];
  settleForKind(at, kind);

  const fund =
    kind === "holdings" && vendor && !headings.has("indexshares") && (fundLike || headings.has("sharesheld"));
  const plan: Plan = { kinds, positions: new Map(), scales: new Map(), rivals: [], vendor, fund, headings };
  for (const meaning of new Set(kinds.flatMap(meaningsRead))) {
    const position = at.get(meaning);
    if (position === undefined) continue;
    plan.positions.set(meaning, position);
    const [scale, rival] = [understood[position]?.scale, ties.get(position)];
    if (scale) plan.scales.set(meaning, scale);
    if (rival !== undefined) plan.rivals.push({ meaning, positions: [position, rival] });
  }
  return plan;
}
