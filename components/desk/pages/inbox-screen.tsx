"use client";

import { useRouter, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { ClosesHeading } from "@/components/calculation/closes/closes-heading";
import { CompactButton } from "@/components/ui/buttons";
import { DataTable } from "@/components/ui/data-table";
import { Options, Select } from "@/components/ui/fields";
import { counted } from "@/lib/core/format";
import { withQuery } from "@/lib/views/addresses";
import { closeAddress } from "@/lib/views/calculation/closes";
import type { Inbox } from "@/lib/views/calculation/corporate-actions";
import { can, type Actor } from "@/lib/workflow/roles";
import { actionColumns, haltedColumns } from "./inbox-columns";

export function InboxScreen({
  inbox: { symbols, actions, halted, dividends },
  user,
}: {
  inbox: Inbox;
  user: Actor;
}): ReactNode {
  const router = useRouter();
  const params = useSearchParams();
  const withDividends = params.has("dividends");
  const show = (changes: Record<string, string | null>): void =>
    router.push(
      withQuery(closeAddress.inbox(), { index: params.get("index"), dividends: params.get("dividends"), ...changes }),
    );
  const proposes = can(user, "propose");
  const filters = (
    <>
      <Select label="Index" value={params.get("index") ?? ""} onValue={(value) => show({ index: value || null })}>
        <option value="">Every index</option>
        <Options of={symbols} />
      </Select>
      <CompactButton aria-pressed={withDividends} onClick={() => show({ dividends: withDividends ? null : "yes" })}>
        With {counted(dividends, "ordinary dividend")}
      </CompactButton>
    </>
  );
  return (
    <>
      <ClosesHeading
        title="Corporate actions"
        lede="Constituents’ corporate actions in the next 45 days. Routine actions apply by rule. Where the committee has a choice and announces none, the rulebook’s default applies."
      />
      <DataTable
        id="actions"
        title="Coming up"
        note="Effects are worked out at the latest close’s prices."
        actions={filters}
        columns={actionColumns(proposes)}
        rows={actions}
        empty={dividends > 0 ? "Only ordinary dividends are coming." : "The data has no action for any constituent."}
        fileName="corporate-actions"
        pageSize={25}
      />
      {halted.length > 0 && (
        <DataTable
          id="halted"
          title="Constituents that are not trading"
          note="Each keeps its last price, unless the committee removes it."
          columns={haltedColumns(proposes)}
          rows={halted}
          empty="Every constituent is trading."
          fileName="halted-members"
          pageSize={10}
        />
      )}
    </>
  );
}
