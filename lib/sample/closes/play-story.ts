import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import { watchCorrections } from "@/lib/server/calculation/corrections/watch-corrections";
import { getIndexOverview } from "@/lib/server/desk/pages/get-index-overview";
import { importFiles, type FileSource } from "@/lib/server/market/imports/import-files";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import type { Committee } from "../committee";
import { csvFile } from "../market/market-files";
import { announce, proposeAndView } from "../steps";
import { CLOSES_STORY } from "./story";

const { restated, corrected, specialDividend, rights } = CLOSES_STORY;

async function correction(date: MarketDate, factor: number): Promise<FileSource> {
  const { symbol } = restated;
  const { price } = defined((await loadMarket()).market.require(symbol, date).lastClose(date), "a close");
  return csvFile(`sample-correction-${date}.csv`, [{ date, symbol, close: price.times(factor).toFixed(2) }]);
}

async function comingActions({ analyst }: Committee): Promise<FileSource> {
  const { symbol, price } = defined((await getIndexOverview(analyst, rights.indexSymbol)).members[0], "a constituent");
  return csvFile("sample-actions-march.csv", [
    {
      ex_date: specialDividend.exDate,
      symbol: specialDividend.symbol,
      action: "special_dividend",
      amount: specialDividend.amount,
    },
    { ex_date: rights.exDate, symbol, action: "rights", ratio: rights.ratio, amount: Math.round(Number(price) * 0.8) },
  ]);
}

/** A restatement and a treatment that are announced, and one of each that is still to be proposed. */
export async function playClosesStory(committee: Committee): Promise<void> {
  const { analyst } = committee;
  await importFiles(analyst, [await correction(restated.date, 1.06), await comingActions(committee)]);
  const restatement = await proposeAndView(committee, {
    kind: "restatement",
    indexSymbol: restated.indexSymbol,
    terms: {},
    reason: "The vendor has corrected a closing price.",
  });
  await announce(committee, restatement, committee.member3);
  const treatment = await proposeAndView(committee, {
    kind: "treatment",
    indexSymbol: specialDividend.indexSymbol,
    terms: {
      symbol: specialDividend.symbol,
      matter: "special_dividend",
      date: specialDividend.exDate,
      option: "adjust",
    },
    reason: "The dividend is paid from the sale of a business, and will not recur.",
  });
  await announce(committee, treatment, committee.member3);
  await importFiles(analyst, [await correction(corrected.date, 0.96)]);
  await watchCorrections();
}
