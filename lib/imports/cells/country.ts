import { Fault, quoted } from "../report";
import { once, readingOnce, type CellReader, type Column } from "./column";
import { isPlaceholder } from "./text";

const REGIONS = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
/** Unions, and former codes that still have names. */
const NOT_COUNTRIES = "EU EZ UN QO XA XB ZZ AN BU CS DD DY FX HV NH RH SU TP UK VD YD YU ZR".split(" ");
const OTHER_NAMES = {
  US: "usa unitedstatesofamerica",
  GB: "uk greatbritain england gbr",
  HK: "hongkong",
  MO: "macau macao",
  KR: "korea koreasouth republicofkorea",
  TR: "turkey turkiye",
  CZ: "czechrepublic",
  RU: "russianfederation",
  VG: "virginislandsbritish",
};

const keyOf = (name: string): string =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replace("&", "and")
    .replace(/^the |[^a-z]/g, "");
const isCountry = (code: string): boolean =>
  /^[A-Z]{2}$/.test(code) && !NOT_COUNTRIES.includes(code) && Boolean(REGIONS.of(code));

const codesByName = once(() => {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const codes = letters.flatMap((first) => letters.map((second) => first + second)).filter(isCountry);
  return new Map([
    ...codes.map((code) => [keyOf(REGIONS.of(code) ?? ""), code] as const),
    ...Object.entries(OTHER_NAMES).flatMap(([code, names]) => names.split(" ").map((name) => [name, code] as const)),
  ]);
});

export function countryColumn(column: Column): CellReader<string> {
  return readingOnce((text) => {
    if (text === "NA") {
      column.warn(new Fault('"NA" was read as Namibia.', "Leave the cell blank if the country is unknown."));
    } else if (isPlaceholder(text)) return null;
    const code = text.toUpperCase().replaceAll(".", "");
    const remedy = "Use the two letters of ISO 3166, such as US or GB, or the country's English name.";
    return (
      (isCountry(code) ? code : codesByName().get(keyOf(text))) ??
      new Fault(`${quoted(text)} is not a country code.`, remedy)
    );
  });
}
