/**
 * iShares runs a class into its symbol: BRKB. No rule undoes that, since UAA and ZBRA are class A shares under just those
 * symbols. So these are the classes on the NYSE, each with the start of its company's name.
 */
const CLASSES =
  `AGM/A federal, AKO/A embot, AKO/B embot, BF/A brown, BF/B brown, BH/A biglari, BIO/B bio, BRK/A berkshire,
  BRK/B berkshire, CIG/C cia, CRD/A crawford, CRD/B crawford, CWEN/A clearway, EBR/B centrais, FCE/A forest, GEF/B greif,
  GTN/A gray, HEI/A heico, HVT/A haverty, JW/A john, JW/A wiley, LEN/B lennar, LGF/A lions, LGF/B lions, MKC/V mccormick,
  MOG/A moog, MOG/B moog, PBR/A petro, RDS/A royal, RDS/B royal, STZ/B constellation, TAP/A molson, UHAL/B u, WSO/B watsco`
    .split(/,\s+/)
    .map((entry) => entry.split(" ") as [symbol: string, nameStart: string]);

export function withShareClass(symbol: string, name: string): string {
  const company = name.toLowerCase();
  return CLASSES.find(([full, start]) => full.replace("/", "") === symbol && company.startsWith(start))?.[0] ?? symbol;
}

/** Stooq's ABR_D is a preferred, but Quandl's BRK_B is a class. Null unless it is a known class. */
export function classAfterUnderscore(symbol: string): string | null {
  if (!symbol.includes("_")) return null;
  return CLASSES.find(([full]) => full === symbol.replace("_", "/"))?.[0] ?? null;
}
