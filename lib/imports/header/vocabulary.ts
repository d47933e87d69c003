import type { Meaning, Scale } from "../choices";
import { columnNamed, spellingKey } from "./columns";

/** What a heading says by itself. The first few take their meaning from the columns beside them, or are only signs. */
export type Sense =
  "shares" | "identifier" | "effective" | "adjusted_close" | "market_value" | "fund" | "range" | "unused" | Meaning;

export interface Understood {
  sense: Sense;
  /** Of two headings with the same sense, the one with the lower rank is used. Our own name has rank 0. */
  rank: number;
  scale?: Scale;
}

/** Headings without case, spacing, punctuation or units, the most telling first. */
const HEADINGS: Partial<Record<Sense, string>> = {
  symbol: `holdingticker holdingsticker securityticker stockticker constituentticker securitysymbol ticker tickersymbol
    stocksymbol tradingsymbol symbol/ticker ticker/symbol issuerticker emittententicker cqssymbol actsymbol nasdaqsymbol
    localticker bloombergticker symbols tickers tkr tic sym ric code`,
  date: `tradedate tradingdate pricedate pricingdate closedate businessdate quotedate positiondate holdingsdate datadate
    datum fecha data datetime timestamp windowstart day time`,
  as_of: "asofdate asat dateasof",
  ex_date: "exdividenddate exdivdate ex/effdate exeffdate executiondate",
  effective: "effectivedate effective effectivefrom validfrom",
  close: `close/last closeprice closingprice officialclose pxlast lastsale lastsaleprice lastprice
    lastclose last price shareprice marketprice stockprice latest currentprice schlusskurs kurs zuletzt zamkniecie
    closeclosepriceadjustedforsplits`,
  adjusted_close: "adjclose adjustedclose closeadj adjustedcloseprice adjclosingprice",
  volume: "vol sharevolume tradingvolume dailyvolume totalvolume pxvolume sharestraded volume1day volumen wolumen",
  shares_outstanding: "sharesout outstandingshares totalsharesoutstanding shsoutstand sharecount sharesinissue tso",
  market_cap: "marketcapitalization marketcapitalisation mktcap mcap curmktcap",
  index_shares: `sharesheld sharesowned unitsheld shares/parvalue shares/par share/par sharesorprincipalamount
    shares/contracts shares/quantity quantity qty nominale nominal`,
  shares: "shares numberofshares noofshares ofshares units",
  weight: `indexweight portfolioweight fundweight holdingweight weighting weightings weights ofnetassets netassets
    offunds offund ofportfolio ofassets oftotalnetassets ofindex tna ofmarketvalue marketweight marketvalueweight wgt wt allocation
    gewichtung gewicht`,
  name: `securityname companyname holdingname stockname company securitydescription security holdings holding
    description longname shortname`,
  issuer: "issuername",
  exchange: "listingexchange primaryexchange exchangename exchangecode exch mic börse",
  type: "securitytype classofshares issuetype instrumenttype assettype quotetype",
  country: "countrycode countryofincorporation domicile location",
  sector: "sectorname icbindustry gicssector sektor",
  icb: "icbcode icbsubsectorcode",
  listed_on: "listingdate listdate ipodate firsttradedate",
  options: "optionable hasoptions",
  free_float: "floatfactor freefloatfactor iwf",
  cusip: "cusipnumber cusip9",
  isin: "isincode",
  identifier: "identifier securityidentifier securityid",
  action: "actiontype corporateaction eventtype event",
  amount: "amountpershare",
  other_symbol: "newsymbol newticker otherticker",
  dividend: "divcash dividendamount cashdividend cashamount dividends exdividend dividend",
  split: "splitfactor splitcoefficient splitratio stocksplits splits split",
  forward_pe: "forwardp/e fwdp/e fwdpe peforward p/eforward",
  price_to_book: "p/b pb pbratio p/bratio price/book pricetobookratio pricetobookvalue",
  price_to_sales: "p/s ps psratio p/sratio price/sales pricetosalesratio",
  price_to_cash_flow: "p/cf price/cashflow p/cashflow p/freecashflow p/fcf price/freecashflow pricetofreecashflow",
  dividend_yield: "divyield",
  long_term_growth: "epsgrowthnext5years epsnext5y ltgrowth",
  earnings_growth: "epsgrowthpast3years epsgrowthpast5years epspast5y",
  sales_growth: "salesgrowthpast3years salesgrowthpast5years salespast5y revenuegrowth",
  return_on_equity: "roe",
  asset_class: "assetclass assetcategory assetgroup holdingtype anlageklasse",
  test_issue: "testissue",
  etf: "etf isetf",
  market_category: "marketcategory",
  currency: "marketcurrency localcurrency tradingcurrency pricecurrency marktwährung currency ccy",
  market_value: "marketvalue mktvalue notionalvalue marktwert",
  fund: "fundticker etfticker accountticker fund fundname account sedol",
  range: "open high low eröffn hoch tief otwarcie najwyzszy najnizszy",
  unused: `change netchange chg no industry subindustry ipoyear roundlotsize financialstatus nextshares nasdaqtraded fxrate
    accrualdate openint per transactions vwap adjopen adjhigh adjlow adjvolume capitalgains p/e delistingdate status
    startdate enddate declarationdate recorddate paymentdate paydate cik figi`,
};

const UNDERSTOOD = new Map(
  Object.entries(HEADINGS).flatMap(([sense, keys]) =>
    keys.split(/\s+/).map((key, position) => [key, { sense: sense as Sense, rank: position + 2 }] as const),
  ),
);

const UNITS: [Scale, RegExp][] = [
  ["percent", /%|\b(pct|percent(age)?)\b|^percent(age)?(?=of)|(?<=holdings)percent$/],
  ["thousands", /(?<=[\s($])(k|'?000s?)\b|thousands?\b/],
  ["millions", /(?<=[\s($])(m|mm|mn|mil|mln|mio)\b|millions?\b/],
  ["billions", /(?<=[\s($])(b|bn|bil|bln)\b|billions?\b/],
];
const DOLLARS = /us\$|\$|\busd\b|\((ttm|intraday)\)|\bin\b(?=[\s)]*$)/g;

export function headingKey(heading: string): string {
  return spellingKey(heading).replace(/[*<>:#†'’]/g, "");
}

function lookUp(key: string): Understood | null {
  const own = columnNamed(key);
  return own ? { sense: own, rank: 1 } : (UNDERSTOOD.get(key) ?? null);
}

export const UNADJUSTED_CLOSE = /^((unadj(usted)?|raw)close|closeunadj(usted)?)$/;
const LONGEST_HEADING = 80;
/** Without a % sign, a float is a number of shares, and the others are names or dollars. */
const AS_A_PERCENTAGE = new Map([
  ["float", "freefloat"],
  ...["portfolio", "holding", "holdings", "fund", "index", "assets"].map((key) => [key, "ofportfolio"] as const),
]);

export function understand(heading: string): Understood | null {
  if (heading.length > LONGEST_HEADING) return null;
  const own = columnNamed(heading);
  if (own) return { sense: own, rank: 0 };
  const words = heading.normalize("NFKC").toLowerCase().replaceAll("_", " ");
  const [scale, unit = /^/] = UNITS.find(([, pattern]) => pattern.test(words)) ?? [];
  // Twice, since the "in" of "in USD" comes last only once the currency has gone.
  const bare = words.replace(unit, " ").replace(DOLLARS, " ").replace(DOLLARS, " ");
  const key = headingKey(bare).replace(/[()[\],]/g, "");
  // Beside this one, a plain "close" is an adjusted one.
  if (UNADJUSTED_CLOSE.test(key)) return { sense: "close", rank: -0.5 };
  const found = lookUp((scale === "percent" && AS_A_PERCENTAGE.get(key)) || key);
  return found && scale ? { ...found, scale } : found;
}
