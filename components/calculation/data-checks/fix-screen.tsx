"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { AsOfForm } from "@/components/ui/as-of-form";
import { CompactLink } from "@/components/ui/buttons";
import { Callout, Card, Part, TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { counted, formatDay, nameAndSymbol } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { closeAddress } from "@/lib/views/calculation/closes";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import { DEFECT_NAMES } from "@/lib/views/calculation/data-check-results";
import type { FindingView, FixView } from "@/lib/views/calculation/data-checks";
import { whoCan } from "@/lib/workflow/roles";
import { ActionForm, ActionsTable } from "./action-cards";
import { CorrectionsPanel } from "./corrections-panel";
import { CountForm } from "./count-form";
import { DismissalNote, Disposal, FixLink } from "./finding-parts";
import { PricesForm } from "./prices-form";
import type { FixActions } from "./quality-actions";

const MOST_OTHERS = 5;

function Saved({ view: { corrections, heldBy, date } }: { view: FixView }): ReactNode {
  const callout = useRef<HTMLDivElement>(null);
  const [latest] = corrections;
  useEffect(() => callout.current?.focus(), [latest?.dataVersion]);
  return (
    <div ref={callout} role="status" tabIndex={-1}>
      <Callout tone="pass" title={`✓ Saved as data version ${latest?.dataVersion}`}>
        <p>
          {latest?.summary}{" "}
          {heldBy.some(({ hasClosed }) => hasClosed) &&
            `Levels that are already published for ${formatDay(date)} stay as they are until the committee restates them.`}
        </p>
        <div className="cluster">
          {heldBy.slice(0, MOST_OTHERS).map(({ indexSymbol }) => (
            <CompactLink key={indexSymbol} href={closeAddress.desk(indexSymbol)}>
              Go to the close of {indexSymbol}
            </CompactLink>
          ))}
          <CompactLink href={qualityAddress.checks()}>Go to the data checks</CompactLink>
        </div>
      </Callout>
    </div>
  );
}

function OtherFindings({ symbol, findings }: { symbol: string; findings: FindingView[] }): ReactNode {
  if (findings.length === 0) return null;
  return (
    <Card
      title="Also found in its data"
      actions={
        findings.length > MOST_OTHERS && (
          <Link href={qualityAddress.checks({ search: symbol })}>All {counted(findings.length, "finding")}</Link>
        )
      }
    >
      {findings.slice(0, MOST_OTHERS).map((finding) => (
        <Part key={finding.key}>
          <div className="pair">
            <p>
              <b>{DEFECT_NAMES[finding.kind]}.</b> {finding.description}
            </p>
            <FixLink finding={finding} />
          </div>
        </Part>
      ))}
    </Card>
  );
}

export function FixScreen({ view, actions }: { view: FixView; actions: FixActions | null }): ReactNode {
  const { security, date, focus, findings, corrections, isGap, firstDate, lastDate } = view;
  const [countAtFirst] = useState(corrections.length);
  const forms = actions && [
    <ActionForm key={`action ${focus?.key}`} view={view} enter={actions.enterAction} />,
    <CountForm key={`count ${focus?.key}`} view={view} correct={actions.correctCount} />,
  ];
  return (
    <>
      <PageHeading
        crumbs={[
          { label: "Data checks", href: qualityAddress.checks() },
          { label: security.symbol, href: address.security(security.symbol) },
          { label: "Figures" },
        ]}
        title={`${actions ? "Correct the" : "The"} figures of ${nameAndSymbol(security)}`}
        lede={
          actions
            ? "A correction is a new version of the data, kept with your reason. Nothing is overwritten."
            : whoCan("import").replace("import", "correct")
        }
        actions={<AsOfForm label="Around" date={date} min={firstDate} max={lastDate} />}
      />
      {corrections.length > countAtFirst && <Saved view={view} />}
      {focus && (
        <Callout tone="near" title={`△ ${DEFECT_NAMES[focus.kind]}`}>
          <div className="pair">
            <div>
              <p>{focus.description}</p>
              <DismissalNote finding={focus} />
            </div>
            {actions && <Disposal finding={focus} actions={actions} />}
          </div>
        </Callout>
      )}
      {isGap && (
        <TextCallout tone="near" title={`△ There are no prices at all on ${formatDay(date)}`}>
          <Link href="/data">Import that day’s file</Link> if you can. If you type in one close, the day counts as
          having prices, and every other security as not having traded.
        </TextCallout>
      )}
      <div className={forms || corrections.length > 0 ? "split" : undefined}>
        <div className="stack">
          <PricesForm view={view} correct={actions?.correctPrices ?? null} />
          <ActionsTable view={view} actions={actions} />
          <OtherFindings
            symbol={security.symbol}
            findings={findings.filter(({ key, dismissal }) => key !== focus?.key && !dismissal)}
          />
        </div>
        <div className={focus?.remedy.enter === "action" || focus?.remedy.enter === "count" ? "stack leads" : "stack"}>
          {focus?.remedy.enter === "count" ? forms?.toReversed() : forms}
          <CorrectionsPanel corrections={corrections} />
        </div>
      </div>
    </>
  );
}
