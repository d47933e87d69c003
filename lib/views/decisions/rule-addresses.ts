import { address, withQuery } from "../addresses";
import { publicAddress } from "../publishing/public-addresses";

/** Where the rules, and all that changes them, live in the web app. */
export const ruleAddress = {
  rules: (symbol: string, edition?: string): string => withQuery(`${address.index(symbol)}/rules`, { edition }),
  rulebookFile: (symbol: string): string => `/api/rulebooks/${symbol}`,
  methodology: (symbol: string, edition?: string): string => withQuery(publicAddress.methodology(symbol), { edition }),
  consultations: "/consultations",
  consultation: (reference: string): string => `/consultations/${reference}`,
  governance: "/governance",
  register: (index?: string): string => withQuery("/governance/register", { index }),
};
