import { backgroundCompanies } from "../market/background";
import { INDUSTRIES, type Company } from "../market/company";
import { STORY } from "../story";

const { builder, materials, climate, cement, mortgage } = INDUSTRIES;
const { takeover, pastTakeover, thinMember, passedOver, selected, split, specialDividend } = STORY;

/** The days behind the six-month price change, and behind the December weights. */
const [AUGUST, NOVEMBER] = ["2025-08-29", "2025-11-28"];

function company(
  symbol: string,
  name: string,
  industry: Company["industry"],
  marketCap: number,
  price: number,
  more: Partial<Company> = {},
): Company {
  return { symbol, name: `${name} Inc.`, industry, marketCap, price, ...more };
}

function shareClass(letter: string, symbol: string, marketCap: number, price: number): Company {
  const issuer = "Thistlequay Homes Inc.";
  return { symbol, name: `${issuer} Class ${letter}`, industry: builder, marketCap, price, attributes: { issuer } };
}

export const LAUNCH_CONSTITUENTS: Company[] = [
  company(split.symbol, "Quillmere Homes", builder, 42, 148, { split: { exDate: split.exDate, ratio: 2 } }),
  company("TRNW", "Tarnwhistle Stone", cement, 33, 262),
  company("BRMQ", "Bramblequay Communities", builder, 21, 117),
  company("VLDM", "Veldmoor Climate", climate, 18, 431),
  company("ASHQ", "Ashquill Fixtures", materials, 15.5, 71),
  company("LRKM", "Larkmantle Homes", builder, 8.4, 133),
  company("NRVK", "Norravik Timber", materials, 7.3, 54, { attributes: { country: "CA" } }),
  company(specialDividend.symbol, "Wexbarrow Homes", builder, 6.2, 86, {
    specialDividend: { exDate: specialDividend.exDate, amount: 4 },
  }),
  company("MRLQ", "Merrowlock Mortgage", mortgage, 5.6, 61),
  company(takeover.symbol, takeover.name, materials, 5.1, 92, {
    takeover: { agreedOn: "2025-11-10", exDate: takeover.exDate, offer: 92.5 },
  }),
  company("ELVQ", "Elvenquoin Brick", materials, 4.1, 38, {
    attributes: { country: "IE", type: "ordinary", options: "no" },
  }),
  company("DNMW", "Dunmarrow Guaranty", mortgage, 3.5, 33, { attributes: { options: "no" } }),
  company(pastTakeover.symbol, pastTakeover.name, mortgage, 3.2, 44, {
    takeover: { agreedOn: "2025-07-21", exDate: pastTakeover.exDate, offer: 44 },
  }),
  company("SDGW", "Sedgewhin Doors", materials, 2.7, 57),
  company("CRWQ", "Crowquill Residential", builder, 2.1, 66),
  company("YRWD", "Yarrowdene Living", builder, 1.2, 27),
  company(thinMember.symbol, thinMember.name, builder, 0.34, 21, {
    dailyVolume: 52_000,
    dailyVolumeIn: { "2025-12": 36_000, "2026-01": 29_000, "2026-02": 22_000 },
  }),
];

const CANDIDATES: Company[] = [
  company(passedOver.symbol, passedOver.name, cement, 39, 388, { closes: { [AUGUST]: 281, [NOVEMBER]: 322 } }),
  company(selected.symbol, selected.name, materials, 13.5, 243, { closes: { [AUGUST]: 188, [NOVEMBER]: 209 } }),
  company("HRTQ", "Hearthquill Mortgage", mortgage, 7.2, 121, { closes: { "2025-03-31": 84, "2025-09-30": 116 } }),
  company("ZLMR", "Zellamar Cement", cement, 3.9, 46, { attributes: { country: "MX", surveillance_agreement: "yes" } }),
  company("KVRN", "Kaverne Panels", materials, 2.4, 31, { attributes: { country: "LU", type: "ordinary" } }),
  shareClass("A", "THSQ", 5.2, 74),
];

/** Each fails one entry screen. */
const NEAR_MISSES: Company[] = [
  shareClass("B", "THSQ/B", 1.1, 70),
  company("TDLW", "Tiddlewin Cabins", builder, 0.062, 3.4),
  company("WSPN", "Wispen Shingle", materials, 0.081, 5.8),
  company("SLMQ", "Slumberquay Tile", materials, 0.9, 112, { dailyVolume: 31_000 }),
  company("DZLM", "Dozelmere Savings", mortgage, 0.45, 48, { dailyVolume: 18_000 }),
  company("NBBN", "Nubbin Fasteners", materials, 1.4, 24, { attributes: { options: "no" } }),
  company("MSTQ", "Mistquill Lending", mortgage, 1.7, 19, { attributes: { options: null } }),
  company("OKHZ", "Okhazu Housing", builder, 11, 23, { attributes: { country: "JP", type: "adr" } }),
  company("VRDZ", "Verdazul Cementos", cement, 8.2, 9.6, { attributes: { country: "BR", type: "adr" } }),
  company("FRNQ", "Fernquist Modular", builder, 0.7, 14, { attributes: { exchange: "OTCQX" } }),
  company("NWLK", "Newlark Decking", materials, 3.1, 36, { attributes: { listed_on: "2025-11-13" } }),
  company("BWTH", "Bellowith Plumbing", materials, 4.4, 79, {
    takeover: { agreedOn: "2026-01-26", exDate: "2026-06-03", offer: 81 },
  }),
  company("RKLW", "Rickelow Estates", builder, 0.16, 2.9, {
    closes: { [AUGUST]: 11 },
    flagged: { from: "2026-02-02", flag: "bankruptcy" },
  }),
];

const BACKGROUND = backgroundCompanies([
  ["builder", 11, 6],
  ["materials", 10, 6],
  ["climate", 3, 6],
  ["cement", 2, 5],
  ["mortgage", 8, 6],
  ["roadworks", 4, 12],
  ["machinery", 6, 60],
  ["software", 7, 240],
  ["bank", 7, 110],
  ["medicine", 6, 150],
  ["food", 5, 45],
  ["power", 5, 55],
]);

export const HGX_MARKET: Company[] = [...LAUNCH_CONSTITUENTS, ...CANDIDATES, ...NEAR_MISSES, ...BACKGROUND];
