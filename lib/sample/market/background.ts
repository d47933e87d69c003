import { defined } from "@/lib/core/problems";
import { INDUSTRIES, type Company } from "./company";
import { randomFor } from "./random";

// The two lists have lengths with no common factor, so stepping through both gives every pair once.
const HEADS = Object.entries({
  Ambri: "AZB",
  Brindle: "BDL",
  Cobble: "CBB",
  Drowse: "DWZ",
  Elder: "EDZ",
  Flitter: "FLZ",
  Gorse: "GZE",
  Hazle: "HZL",
  Inkle: "IKL",
  Juniper: "JNP",
  Kestle: "KZL",
  Lanthorn: "LNZ",
  Muddle: "MDD",
  Nettle: "NTZ",
  Ottle: "OTZ",
  Puddle: "PDD",
  Quince: "QNZ",
  Rushen: "RZH",
  Sorrel: "SZR",
});
const TAILS = ["combe", "fen", "garth", "holm", "marsh", "stow", "wold"];

type IndustryName = keyof typeof INDUSTRIES;

const TRADES: Record<IndustryName, string[]> = {
  builder: ["Homes", "Communities", "Homebuilders"],
  materials: ["Building Products", "Lumber", "Flooring", "Insulation"],
  climate: ["Heating", "Air Systems"],
  cement: ["Cement", "Concrete"],
  mortgage: ["Mortgage", "Home Loans", "Guaranty"],
  roadworks: ["Paving", "Bridge Materials"],
  machinery: ["Machinery", "Pumps"],
  software: ["Software", "Systems"],
  bank: ["Bancorp", "Bankshares"],
  medicine: ["Pharmaceuticals", "Therapeutics"],
  food: ["Foods", "Bakeries"],
  power: ["Electric", "Power"],
};

/** How many companies of an industry, and the largest that one may be, in billions of dollars. */
export type Crowd = [industry: IndustryName, count: number, largest: number];

/** Companies with no part in any story. Most are small and a few are large, as in a real market. */
export function backgroundCompanies(crowds: Crowd[]): Company[] {
  return crowds
    .flatMap(([industry, count, largest]) => Array.from({ length: count }, () => ({ industry, largest })))
    .map(({ industry, largest }, position) => {
      const [head, code] = defined(HEADS[position % HEADS.length], "a name's head");
      const tail = defined(TAILS[position % TAILS.length], "a name's tail");
      const symbol = code + tail.charAt(0).toUpperCase();
      const random = randomFor(`${symbol} company`);
      const size = random.between(0.3, 1);
      const marketCap = largest * size * size * size;
      return {
        symbol,
        name: `${head}${tail} ${random.pick(TRADES[industry])} ${random.pick(["Inc.", "Corp."])}`,
        industry: INDUSTRIES[industry],
        marketCap,
        price: (12 + 22 * Math.sqrt(marketCap)) * random.between(0.6, 1.7),
      };
    });
}
