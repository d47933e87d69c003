import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { dateField } from "@/lib/records/input-fields";
import { showing } from "@/lib/server/market/versions/shown-version";
import { constituentsSchema, factsheetSchema, indicesSchema, levelsSchema } from "@/lib/views/publishing/api/indices";
import type { PublicIndex } from "@/lib/views/publishing/public-index";
import type { PublishedLevel } from "@/lib/views/record/published-levels";
import { writeCsv } from "@/lib/workbook/write-csv";
import { getFactsheet } from "../site/get-factsheet";
import { getPublicIndex, listPublicIndices, publicLevels } from "../site/get-public-index";
import { publicConstituents } from "../site/public-constituents";
import { endpoint } from "./endpoint";

async function requirePublic(symbol = ""): Promise<PublicIndex> {
  const index = await getPublicIndex(symbol);
  if (index) return index;
  throw new Refusal("not-found", "There is no such public index. /api/v1/indices lists them.");
}

/** A file is read far from the page that warns, so each row carries the warning. */
const STATUS = ["status", "freshness"];
const statusOf = ({ rehearsal, freshness }: PublicIndex): string[] => [rehearsal ? "rehearsal" : "live", freshness];

const LEVEL = "date price total net divisor carried carried_weight restated_by first_price first_total first_net".split(
  " ",
);

function levelCells(level: PublishedLevel): (string | null)[] {
  const { date, price, total, net, divisor, carried, carriedWeight, restatedFrom } = level;
  const [first] = restatedFrom;
  return [
    ...[date, price, total, net, divisor, carried.map(({ symbol }) => symbol).join(";"), carriedWeight],
    restatedFrom.map(({ reference }) => reference).join(";"),
    ...[first?.price ?? null, first?.total ?? null, first?.net ?? null],
  ];
}

export const INDICES = endpoint({
  operationId: "listIndices",
  path: "/indices",
  summary: "The public indices, each at its last published close",
  csv: "A row for each index.",
  query: z.object({}),
  body: indicesSchema,
  answer: async () => {
    const indices = await listPublicIndices();
    const rowOf = (index: PublicIndex): (string | null)[] => [
      ...[index.symbol, index.name, ...levelCells(index.latest), index.dayChange, ...statusOf(index)],
    ];
    return {
      json: () => ({ indices }),
      fileName: "indices",
      csv: () => writeCsv(["index", "name", ...LEVEL, "day_change", ...STATUS], indices.map(rowOf)),
    };
  },
});

export const FACTSHEET = endpoint({
  operationId: "getFactsheet",
  path: "/indices/{symbol}",
  summary: "An index's factsheet: returns, risk, largest constituents and sectors",
  csv: "The returns, a row for each period.",
  query: z.object({}),
  body: factsheetSchema,
  answer: async ({ symbol }) => {
    const index = await requirePublic(symbol);
    const factsheet = await showing(() => getFactsheet(index));
    const rows = factsheet.returns.map(({ period, from, price, total, net }) => [
      ...[index.symbol, period, from, index.latest.date, price, total, net, ...statusOf(index)],
    ]);
    return {
      json: () => ({ ...index, ...factsheet }),
      fileName: `${index.symbol}-returns`,
      csv: () => writeCsv(["index", "period", "from", "to", "price", "total", "net", ...STATUS], rows),
    };
  },
});

export const LEVELS = endpoint({
  operationId: "listLevels",
  path: "/indices/{symbol}/levels",
  summary: "An index's closing levels, oldest first, with carried prices and restatements",
  csv: "A row for each close. Where it was restated, the `first_` columns hold what was first published.",
  query: z.object({
    from: dateField.optional().meta({ format: "date", description: "The first day. By default, the launch." }),
    to: dateField.optional().meta({ format: "date", description: "The last day. By default, the last published." }),
  }),
  body: levelsSchema,
  answer: async ({ symbol }, { from, to }) => {
    const index = await requirePublic(symbol);
    if (from && to && from > to)
      throw new Refusal("bad-input", "The first day is after the last. Swap them.", { field: "from" });
    const levels = (await publicLevels(index)).filter(({ date }) => (!from || date >= from) && (!to || date <= to));
    const rowOf = (level: PublishedLevel): (string | null)[] => [
      index.symbol,
      ...levelCells(level),
      ...statusOf(index),
    ];
    return {
      json: () => ({ ...index, levels }),
      fileName: `${index.symbol}-levels`,
      csv: () => writeCsv(["index", ...LEVEL, ...STATUS], levels.map(rowOf)),
    };
  },
});

export const CONSTITUENTS = endpoint({
  operationId: "listMembers",
  path: "/indices/{symbol}/members",
  summary: "An index's constituents at its last published close, heaviest first",
  csv: "A row for each constituent.",
  query: z.object({}),
  body: constituentsSchema,
  answer: async ({ symbol }) => {
    const index = await requirePublic(symbol);
    const [{ date }, members] = [index.latest, await showing(() => publicConstituents(index))];
    const header = ["index", "date", "symbol", "name", "sector", "index_shares", "weight", "carried", ...STATUS];
    const rows = members.map(({ symbol: member, name, sector, indexShares, weight, carried }) => [
      ...[index.symbol, date, member, name, sector, indexShares, weight, carried ? "yes" : "no", ...statusOf(index)],
    ]);
    return {
      json: () => ({ ...index, date, members }),
      fileName: `${index.symbol}-members-${date}`,
      csv: () => writeCsv(header, rows),
    };
  },
});
