import { formatDate } from "@/lib/core/format";
import type { Security } from "../market/security";
import type { Selected } from "./select-constituents";

export interface Verdict {
  seated: boolean;
  why: string;
}

/** Why any one security is selected, or is not. */
export function verdictOn({ request, group, tiers, model, included }: Selected, security: Security): Verdict {
  const out = (why: string): Verdict => ({ seated: false, why });
  if (!security.isListedOn(request.reference)) return out(`Not listed on ${formatDate(request.reference)}`);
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
  for (const { label, failed, unknown, foundFor } of group.sieves) {
    const verb = failed.includes(security) ? "Fails" : unknown.includes(security) ? "Unknown for" : null;
    if (verb) return out(`${verb} “${label}”: ${foundFor(security)}`);
  }
  return out(
    (model?.scores.get(security)?.score ?? null) === null && model ? "No model score" : "No sector in the data",
  );
}
