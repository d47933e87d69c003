"use client";

import { useState, type ReactNode } from "react";
import { SecurityLink } from "@/components/record/indices/security-name";
import { CompactButton } from "@/components/ui/buttons";
import { Card, Empty, Part } from "@/components/ui/card";
import { ExportLinks } from "@/components/ui/export-button";
import { Pager } from "@/components/ui/pager";
import { Table } from "@/components/ui/table";
import { formatDate, formatNumber } from "@/lib/core/format";
import { withQuery } from "@/lib/views/addresses";
import { DEFECT_NAMES } from "@/lib/views/calculation/data-check-results";
import type { FindingFilter, FindingsView } from "@/lib/views/calculation/data-checks";
import { FilterDate, FilterSearch, FilterSelect } from "./filter-controls";
import { DismissalNote, DismissDialog, Disposal, FixLink, Touch } from "./finding-parts";
import type { FindingActions } from "./quality-actions";
import { TickCell, TickHeading } from "./ticks";
import { useFilter } from "./use-filter";

interface FindingsCardProps {
  view: FindingsView;
  filter: FindingFilter;
  /** Null for somebody who may only read. */
  actions: FindingActions | null;
}

export function FindingsCard({ view, filter, actions }: FindingsCardProps): ReactNode {
  const { change, busy } = useFilter(filter);
  const [ticked, setTicked] = useState<string[]>([]);
  const showsDismissed = filter.show === "dismissed";
  const mayTick = actions !== null && !showsDismissed;
  const chosen = view.rows.filter(({ key }) => ticked.includes(key));
  const kinds = view.kinds.filter(({ kind, count }) => count > 0 || kind === filter.kind);
  const isFiltered = Object.keys(filter).some((name) => name !== "show");
  return (
    <Card className={busy ? "busy" : ""}>
      <Part
        title={showsDismissed ? "Dismissed findings" : "Open findings"}
        note="Largest index weights first, then the largest companies."
        actions={
          <>
            {actions && chosen.length > 0 && (
              <DismissDialog
                findings={chosen}
                opener={`Dismiss the ${chosen.length} ticked`}
                dismiss={actions.dismiss}
              />
            )}
            {view.total > 0 && <ExportLinks href={withQuery("/api/data/findings", filter)} />}
          </>
        }
      >
        <div className="cluster">
          <FilterSearch label="Symbol or name" value={filter.search} onChange={(search) => change({ search })} />
          <FilterSelect
            label="Index"
            all="The whole market"
            options={[
              ["any", "Constituents of any index"],
              ...view.indices.map((each) => [each, `Constituents of ${each}`] as const),
            ]}
            value={filter.index}
            onChange={(index) => change({ index })}
          />
          <FilterSelect
            label="Open or dismissed"
            all="Open"
            options={[["dismissed", "Dismissed"]]}
            value={filter.show}
            onChange={(show) => change({ show })}
          />
          <FilterDate label="Since" value={filter.since} onChange={(since) => change({ since })} />
        </div>
        {kinds.length > 0 && (
          <div className="cluster" role="group" aria-label="Checks">
            {kinds.map(({ kind, count }) => (
              <CompactButton
                key={kind}
                aria-pressed={kind === filter.kind}
                onClick={() => change({ kind: kind === filter.kind ? undefined : kind })}
              >
                {DEFECT_NAMES[kind]} <span className="soft">{formatNumber(count)}</span>
              </CompactButton>
            ))}
          </div>
        )}
      </Part>
      {view.total === 0 ? (
        <Empty>
          {isFiltered
            ? "No finding matches. Widen the filter."
            : showsDismissed
              ? "No finding is dismissed."
              : "✓ There are no open findings."}
        </Empty>
      ) : (
        <Table label="Findings" className="findings" exported={false}>
          <thead>
            <tr>
              {mayTick && (
                <TickHeading
                  ids={view.rows.map(({ key }) => key)}
                  ticked={chosen.map(({ key }) => key)}
                  onTick={setTicked}
                />
              )}
              <th scope="col" className="left">
                Security
              </th>
              <th scope="col" className="left">
                Finding
              </th>
              <th scope="col">Index weight</th>
              {actions && <th scope="col">What to do</th>}
            </tr>
          </thead>
          <tbody>
            {view.rows.map((finding) => (
              <tr key={finding.key}>
                {mayTick && (
                  <TickCell
                    name={`${finding.security?.symbol ?? "the market"}, ${formatDate(finding.from)}`}
                    ids={[finding.key]}
                    ticked={ticked}
                    onTick={setTicked}
                  />
                )}
                <td className="left">
                  {finding.security ? <SecurityLink security={finding.security} /> : <b>The market</b>}
                </td>
                <td className="prose">
                  <b>{DEFECT_NAMES[finding.kind]}.</b> {finding.description}
                  <DismissalNote finding={finding} />
                </td>
                <td>
                  <Touch finding={finding} />
                </td>
                {actions && (
                  <td>
                    <div className="row-actions">
                      <FixLink finding={finding} />
                      <Disposal finding={finding} actions={actions} />
                    </div>
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager {...view} onPage={(page) => change({ page: String(page) })} />
    </Card>
  );
}
