import type { Assumptions } from "@/lib/core/records";
import type { Basis } from "../basis";
import { cachedOn } from "../cache";

/** No step reads these unless a rule names them. */
const READ_BY_NAME: string[] = [
  "exchange",
  "icb",
  "icb_legacy",
  "options",
  "surveillance_agreement",
  "free_float",
  "us_revenue_share",
] satisfies (keyof Assumptions)[];

/** Without those that cannot change this edition's results, so that a what-if shares all the work that it can. */
export function assumptionsRead({ edition, assumptions }: Basis): Assumptions {
  const text = cachedOn(edition, ["text"], () => JSON.stringify(edition));
  const isRead = (field: string): boolean => !READ_BY_NAME.includes(field) || text.includes(`"${field}"`);
  return Object.fromEntries(Object.entries(assumptions).filter(([field]) => isRead(field)));
}
