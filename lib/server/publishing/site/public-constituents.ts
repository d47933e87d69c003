import { sum } from "@/lib/core/decimal";
import { compareText } from "@/lib/core/order";
import { sureDigits } from "@/lib/engine/comparison";
import { requireQuote } from "@/lib/engine/composition/weigh";
import { currentDataVersion } from "@/lib/server/market/versions/current-versions";
import { stored } from "@/lib/server/platform/results/stored-results";
import { indexOn, loadIndex } from "@/lib/server/record/indices/load-index";
import type { PublicConstituent, PublicIndex } from "@/lib/views/publishing/public-index";
import { historyVersions } from "./get-public-index";

async function readConstituents({ symbol, latest: { date, carried } }: PublicIndex): Promise<PublicConstituent[]> {
  const index = await loadIndex(symbol);
  // The prices of the close itself where they are kept, so that the weights are those behind the published level.
  const positions =
    date === index.latest.date
      ? index.latest.positions
      : (await indexOn(index, date)).positions.map((each) => ({
          ...each,
          price: requireQuote(each.security, date).price,
        }));
  const valued = positions.map((position) => ({ ...position, value: position.indexShares.times(position.price) }));
  const total = sum(valued.map(({ value }) => value));
  const stale = new Set(carried.map((price) => price.symbol));
  return valued
    .map(({ security, indexShares, value }) => ({ ...security.refOn(date), security, indexShares, value }))
    .sort((left, right) => right.value.cmp(left.value) || compareText(left.symbol, right.symbol))
    .map(({ symbol: member, name, security, indexShares, value }) => ({
      symbol: member,
      name,
      sector: security.attributesOn(date).sector,
      indexShares: indexShares.toString(),
      weight: sureDigits(value.div(total)).toString(),
      carried: stale.has(member),
    }));
}

/** The constituents at the last published close, heaviest first. No change that is still to come is in them. */
export async function publicConstituents(index: PublicIndex): Promise<PublicConstituent[]> {
  const versions = { ...(await historyVersions(index)), dataVersion: await currentDataVersion() };
  return stored(`public constituents ${index.symbol}`, versions, () => readConstituents(index));
}
