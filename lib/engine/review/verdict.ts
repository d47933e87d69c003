import { formatDate } from "@/lib/core/format-date";
import type { Security } from "../market/security";
import type { Selected } from "./select-members";

export interface Verdict {
  seated: boolean;
  why: string;
}

/** Why any one security has a seat, or has none. */
export function verdictOn({ request, group, tiers, model, included }: Selected, security: Security): Verdict {
  const out = (why: string): Verdict => ({ seated: false, why });
  if (!security.isListedOn(request.reference)) return out(`Not listed on ${formatDate(request.reference)}`);
  const sieve = group.sieves.find(({ stopped }) => stopped.has(security));
  const stop = sieve?.stopped.get(security);
  if (sieve && stop) return out(`${stop.outcome === "fail" ? "Fails" : "Unknown for"} “${sieve.label}”: ${stop.found}`);
  if (included.includes(security)) return { seated: true, why: "Included by judgment" };

  for (const { label, ranked, seats, buffer, seated } of tiers) {
    const rank = ranked.findIndex((contender) => contender.security === security) + 1;
    if (rank === 0) continue;
    if (request.selection.seats.step === "all") return { seated: true, why: "Passes every screen" };
    const place = `${tiers.length > 1 ? `${label}: number` : "Number"} ${rank} by ${model ? "score" : "market cap"}, for ${seats} seat${seats === 1 ? "" : "s"}`;
    if (seated.has(security))
      return { seated: true, why: rank > seats ? `${place}; kept by the buffer of ${buffer}` : place };
    return out(rank <= seats ? `${place}; a member inside the buffer, or an inclusion, comes first` : place);
  }
  return out(
    (model?.scores.get(security)?.score ?? null) === null && model ? "No model score" : "No sector in the data",
  );
}
