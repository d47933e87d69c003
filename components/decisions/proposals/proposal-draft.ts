import { Decimal } from "@/lib/core/decimal";
import type { Override } from "@/lib/views/calculation/selection-results";
import type { ProposalInput, ProposalRequest } from "@/lib/records/proposal-request";

/** A proposal as it stands in the form. Null means that the analyst has left the default. */
export interface Draft {
  month: string | null;
  remove: string;
  add: string;
  effective: string | null;
  /** In per cent. */
  waivedCap: string;
  overrides: Override[];
  reason: string | null;
  judgment: string;
  assumptions: string[];
  resetBaseline: boolean;
  amends: string | null;
}

export function draftFromAddress(params: URLSearchParams): Draft {
  return {
    month: params.get("month"),
    remove: params.get("remove") ?? "",
    add: params.get("add") ?? "",
    effective: null,
    waivedCap: "",
    overrides: [],
    reason: null,
    judgment: "",
    assumptions: params.getAll("assume"),
    resetBaseline: false,
    amends: null,
  };
}

export function draftFromRequest(request: ProposalRequest, effective: string | null): Draft {
  const { reason, judgment, assumptions, resetBaseline, amends } = request;
  const common = { ...draftFromAddress(new URLSearchParams()), reason, judgment, assumptions, resetBaseline, amends };
  if (request.subject === "members")
    return { ...common, remove: request.remove ?? "", add: request.add ?? "", effective };
  return {
    ...common,
    month: request.month,
    overrides: request.overrides,
    waivedCap: request.waivedCap ? new Decimal(request.waivedCap).times(100).toString() : "",
  };
}

/** What is not a number goes to the server as a zero, to be refused there in the usual words. */
function fractionOf(percent: string): string | null {
  const text = percent.replace("%", "").trim();
  if (text === "") return null;
  return /^\d+(\.\d+)?$/.test(text) ? new Decimal(text).div(100).toString() : "0";
}

/** All that bears on the figures. The wording is added on saving, so that typing it calculates nothing. */
export function inputOf(indexSymbol: string, draft: Draft): ProposalInput {
  const { month, remove, add, effective, assumptions, resetBaseline, amends } = draft;
  const common = { indexSymbol, assumptions, resetBaseline, amends };
  if (month)
    return {
      ...common,
      subject: "rebalance",
      month,
      overrides: draft.overrides,
      waivedCap: fractionOf(draft.waivedCap),
    };
  return {
    ...common,
    subject: "members",
    remove: remove || null,
    add: add.trim() || null,
    effective: effective || null,
  };
}
