import type { Industry } from "../market/company";

/** A line of business, and how many companies are in it. No code here is one that HGX takes. */
export interface Trade {
  noun: string;
  count: number;
  industry: Industry;
}

type Line = [noun: string, count: number, icb: string, icbLegacy: string, ...tags: string[]];

function sector(name: Industry["sector"], theme: string, lines: Line[]): Trade[] {
  return lines.map(([noun, count, icb, icbLegacy, ...tags]) => ({
    noun,
    count,
    industry: { icb, icbLegacy, sector: name, theme, tags },
  }));
}

export const TRADES: Trade[] = [
  ...sector("Basic Materials", "materials", [
    ["Chemicals", 58, "55201000", "1353"],
    ["Mining", 32, "55102000", "1775"],
    ["Steel", 34, "55102010", "1757", "infra-materials"],
  ]),
  ...sector("Consumer Discretionary", "consumer", [
    ["Stores", 78, "40401030", "5379", "retail"],
    ["Resorts", 66, "40501025", "5753", "leisure-entertainment"],
    // Under 50, so that the small-group rule fills its places.
    ["Broadcasting", 42, "40301035", "5553", "media"],
    ["Motors", 52, "40101025", "3355"],
  ]),
  ...sector("Consumer Staples", "staples", [
    ["Provisions", 68, "45102020", "3577", "food-beverage"],
    ["Soap", 42, "45201020", "3767"],
  ]),
  ...sector("Energy", "energy", [
    ["Petroleum", 66, "60101010", "0533", "energy-exploration"],
    ["Drilling", 62, "60101030", "0573", "oil-services"],
  ]),
  ...sector("Financials", "finance", [
    ["Bank", 140, "30101010", "8355", "banking"],
    ["Assurance", 72, "30302025", "8536", "insurance"],
    ["Capital", 68, "30202010", "8771"],
    ["Properties", 58, "35101010", "8633"],
  ]),
  ...sector("Health Care", "health", [
    ["Genomics", 104, "20103010", "4573", "biotech-genome"],
    ["Remedies", 68, "20103015", "4577", "pharmaceuticals"],
    ["Clinics", 64, "20101010", "4533", "healthcare-services"],
    ["Instruments", 60, "20102010", "4535"],
  ]),
  ...sector("Industrials", "industry", [
    ["Constructors", 44, "50101010", "2357", "building-construction", "infra-construction"],
    ["Interiors", 22, "50101015", "2357", "building-construction"],
    ["Cranes", 46, "50204020", "2753", "infra-equipment"],
    ["Railways", 26, "50206020", "2775", "infra-transport"],
    ["Aerospace", 64, "50201010", "2713"],
    ["Staffing", 92, "50205025", "2793"],
  ]),
  ...sector("Technology", "technology", [
    ["Logic", 138, "10101015", "9537", "software"],
    ["Microchips", 70, "10102010", "9576", "semiconductors"],
    ["Devices", 64, "10102030", "9572", "hardware-electronics"],
    ["Data", 50, "10101010", "9533"],
  ]),
  ...sector("Telecommunications", "technology", [
    ["Wireless", 60, "15102015", "6575", "telecom-wireless"],
    // Too few for its index's 30 places.
    ["Networks", 27, "15101010", "9578", "networking"],
  ]),
  ...sector("Utilities", "utilities", [
    ["Light & Power", 52, "65101015", "7535"],
    ["Waterworks", 24, "65102030", "7577"],
  ]),
];
