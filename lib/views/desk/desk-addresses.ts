import { withQuery } from "../addresses";
import type { DueStatement } from "./desk";

/** Where a publisher checks each kind of announcement before it goes out. */
export const deskAddress = {
  home: "/notices",
  proposal: (id: string): string => `/proposals/${id}/notice`,
  statement: (symbol: string, topic: string): string => withQuery(`/notices/draft/${symbol}`, { topic }),
  correction: (reference: string): string => `/notices/correct/${reference}`,
};

export function dueAddress({ corrects, indexSymbol, topic }: DueStatement): string {
  return corrects ? deskAddress.correction(corrects) : deskAddress.statement(indexSymbol, topic);
}
