import { formatDay, formatLimit, formatValue, listed, nameAndSymbol, reworded } from "@/lib/core/format";
import type { IndexCheck } from "@/lib/engine/checks/check-index";
import type { CheckResult } from "@/lib/engine/checks/check-result";
import { concernOf, proposedRemovals, unreplacedLeavers } from "@/lib/server/calculation/indices/constituent-concerns";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { address } from "@/lib/views/addresses";
import { reviewName } from "@/lib/views/decisions/family";
import type { Task } from "@/lib/views/desk/today";
import type { OwedReview } from "@/lib/views/record/index-overview";
import { can, type Actor } from "@/lib/workflow/roles";
import type { Finding } from "./group-findings";

/** Constituents that must go, may go or have gone, and that no proposal deals with yet. */
export async function constituentTasks(
  actor: Actor,
  index: LoadedIndex,
  { members, date }: IndexCheck,
): Promise<Task[]> {
  const { symbol } = index.record;
  // Elsewhere a delisting applies by rule, and leaves no place to fill.
  if (index.heading.upkeep !== "walk") return [];
  const staying = members.flatMap((member) => {
    const detail = concernOf(index, member, date);
    const mustLeave = member.standing !== "alert" || member.leaving !== null;
    return detail
      ? [
          {
            member,
            detail,
            tag: mustLeave ? "Must leave" : "Alert",
            verb: mustLeave ? "must leave" : "may have to leave",
          },
        ]
      : [];
  });
  const gone = (await unreplacedLeavers(index)).map((security) => ({
    member: security.refOn(date),
    detail: `Left on ${formatDay(security.leaving?.exDate ?? date)}, and is not replaced`,
    tag: "Vacancy",
    verb: "has left",
  }));
  const proposed = await proposedRemovals(index);
  return [...staying, ...gone]
    .filter(({ member }) => !proposed.has(index.market.byId(member.id)))
    .map(({ member, detail, tag, verb }) => ({
      key: `${symbol} ${member.id}`,
      mine: can(actor, "propose"),
      tone: tag === "Must leave" ? "breach" : "near",
      tag,
      title: `${nameAndSymbol(member)} ${verb} ${symbol}`,
      detail: `${detail}.`,
      href: address.candidates(symbol, { remove: member.symbol }),
      action: "See candidates",
    }));
}

export function reviewTasks(actor: Actor, { heading }: LoadedIndex, reviews: OwedReview[]): Task[] {
  return reviews
    .filter(({ proposal, weighting }) => !proposal && weighting <= heading.closedThrough)
    .map(({ month, announcement, effective }) => ({
      key: `${heading.symbol} ${month}`,
      mine: can(actor, "propose"),
      tone: announcement < heading.today ? "breach" : "accent",
      tag: announcement < heading.today ? "Overdue" : "To prepare",
      title: `The ${reviewName(heading, month)} has no proposal`,
      detail: `Announcement due ${formatDay(announcement)}; to take effect ${formatDay(effective)}.`,
      href: address.propose(heading.symbol, { month }),
      action: "Prepare",
    }));
}

function checkItem(symbol: string, check: CheckResult): Finding {
  const { id, label, status, binding, value, limit, unit, bound, notes, contributors } = check;
  const isBreach = status === "breach";
  const short = contributors.filter((member) => member.short).map((member) => member.symbol);
  const against = `Against a ${bound === "most" ? "limit" : "minimum"} of ${formatLimit(limit, unit)}.`;
  return {
    key: `${symbol} ${id}`,
    symbol,
    topic: reworded(label),
    tone: isBreach && binding !== false ? "breach" : "near",
    tag: isBreach
      ? binding === false
        ? "Early warning"
        : "Breach"
      : status === "unknown"
        ? "Unknown"
        : "Near its limit",
    title: `${symbol} · ${reworded(label)}${value === null ? "" : `: ${formatValue(value, unit)}`}`,
    detail: value === null ? notes.join(" ") : `${against}${short.length > 0 ? ` Short: ${listed(short)}.` : ""}`,
    href: address.check(symbol, id),
    action: isBreach ? "See remedies" : "Open",
  };
}

export function checkItems({ record }: LoadedIndex, { checks }: IndexCheck): Finding[] {
  return checks
    .filter(({ status, near }) => status !== "pass" || near)
    .map((check) => checkItem(record.symbol, check))
    .sort((left, right) => Number(right.tone === "breach") - Number(left.tone === "breach"));
}
