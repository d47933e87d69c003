"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { CompactButton, CompactLink } from "@/components/ui/buttons";
import { Options, Select } from "@/components/ui/fields";
import { useHydrated } from "@/components/ui/form";
import { formatMonth } from "@/lib/core/format";
import { monthOf, shiftMonth, yearOf } from "@/lib/core/market-date";
import {
  calendarAddress,
  ENTRY_GROUPS,
  type CalendarQuery,
  type CalendarView,
  type EntryGroup,
} from "@/lib/views/committee/calendar";

function OptionGroup({ label, names }: { label: string; names: string[] }): ReactNode {
  if (names.length === 0) return null;
  return (
    <optgroup label={label}>
      <Options of={names} />
    </optgroup>
  );
}

export function CalendarFilters({ period, scope, show, scopes, today }: Omit<CalendarView, "entries">): ReactNode {
  const router = useRouter();
  const disabled = !useHydrated();
  const at = (changes: Partial<CalendarQuery>): string => calendarAddress.page({ period, scope, show, ...changes });
  const isYear = period.length === 4;
  const year = String(yearOf(period));
  const step = (by: number): string => (isYear ? String(Number(period) + by) : shiftMonth(period, by));
  const [unit, other] = isYear ? ["year", today.startsWith(year) ? monthOf(today) : `${year}-01`] : ["month", year];
  const toggled = (group: EntryGroup): EntryGroup[] =>
    show.includes(group) ? show.filter((each) => each !== group) : [...show, group];
  return (
    <div className="row screen-only">
      <nav className="cluster" aria-label="Period">
        <CompactLink href={at({ period: step(-1) })} aria-label={`Previous ${unit}`}>
          ←
        </CompactLink>
        <CompactLink href={at({ period: isYear ? today.slice(0, 4) : null })}>This {unit}</CompactLink>
        <CompactLink href={at({ period: step(1) })} aria-label={`Next ${unit}`}>
          →
        </CompactLink>
        <CompactLink href={at({ period: other })}>
          {isYear ? `${formatMonth(other)} by day` : `All of ${year}`}
        </CompactLink>
      </nav>
      <div className="cluster" role="group" aria-label="What is shown">
        <Select
          label="Index"
          disabled={disabled}
          value={scope ?? ""}
          onValue={(value) => router.push(at({ scope: value || null }))}
        >
          <option value="">{scopes.launched.length > 0 ? "Every launched index" : "Every index"}</option>
          <OptionGroup label="Families" names={scopes.families} />
          <OptionGroup label="Launched" names={scopes.launched} />
          <OptionGroup label="Not launched" names={scopes.others} />
        </Select>
        {(Object.keys(ENTRY_GROUPS) as EntryGroup[]).map((group) => (
          <CompactButton
            key={group}
            disabled={disabled}
            aria-pressed={show.includes(group)}
            onClick={() => router.push(at({ show: toggled(group) }))}
          >
            {ENTRY_GROUPS[group].label}
          </CompactButton>
        ))}
      </div>
    </div>
  );
}
