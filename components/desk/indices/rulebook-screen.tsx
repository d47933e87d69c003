import type { ReactNode } from "react";
import { ChangeLog, EditionCallout, RuleSections } from "@/components/publishing/methodology/methodology-parts";
import { CessationBanner } from "@/components/record/indices/cessation-banner";
import { IndexContext, indexCrumbs, IndexTabs, UnlaunchedTabs } from "@/components/record/indices/index-page-heading";
import { StateBadge } from "@/components/record/proposals/state-badge";
import { ButtonLink, CompactLink } from "@/components/ui/buttons";
import { Panel, TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { counted, formatDay, listed } from "@/lib/core/format";
import { INDEPENDENCE } from "@/lib/records/announcement";
import { kindOf, type ProposalKind } from "@/lib/records/proposal-kinds";
import { address } from "@/lib/views/addresses";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import type { RulesView } from "@/lib/views/publishing/methodology";

function Actions({ view: { symbol, editable, mayPropose, underWay } }: { view: RulesView }): ReactNode {
  const offers = (form: ProposalKind): boolean => mayPropose && !underWay.some((open) => kindOf(open).form === form);
  return (
    <>
      <ButtonLink href={address.newRulebook(symbol)}>Copy and change</ButtonLink>
      {editable && (
        <>
          <ButtonLink href={address.editRulebook(symbol)}>Edit</ButtonLink>
          <Link className="button primary" href={address.launch(symbol)}>
            Launch
          </Link>
        </>
      )}
      {offers("cessation") && <ButtonLink href={address.motion(symbol, "cessation")}>Propose cessation</ButtonLink>}
      {offers("rule-change") && (
        <Link className="button primary" href={address.motion(symbol, "rule-change")}>
          Propose a rule change
        </Link>
      )}
    </>
  );
}

export function RulebookScreen({ view }: { view: RulesView }): ReactNode {
  const { symbol, index, edition, log, sections, isPublic, underWay, mayPropose, shippedOtherwise } = view;
  const hrefOf = (id: string): string => ruleAddress.rules(symbol, id);
  return (
    <>
      <PageHeading
        crumbs={indexCrumbs(view, "Rules")}
        context={index && <IndexContext index={index} />}
        title={`The rules of ${symbol}, ${edition} edition`}
        lede="Generated from the settings that the calculations use. An interpretation is given where the methodology is silent or unclear."
        tabs={index ? <IndexTabs symbol={symbol} upkeep={view.upkeep} /> : <UnlaunchedTabs symbol={symbol} />}
        actions={<Actions view={view} />}
      />
      <CessationBanner symbol={symbol} cessation={index?.cessation ?? null} />
      <div className="row">
        <div className="cluster">
          {log.length > 1 &&
            log.map(({ id }) => (
              <Link
                key={id}
                className={id === edition ? "button compact primary" : "button compact"}
                aria-current={id === edition || undefined}
                href={hrefOf(id)}
              >
                {id} edition
              </Link>
            ))}
        </div>
        <p className="soft">
          <a href="#change-log">Change log</a> ·{" "}
          <a href={ruleAddress.rulebookFile(symbol)} download>
            Download as YAML
          </a>{" "}
          ·{" "}
          {isPublic ? (
            <Link href={ruleAddress.methodology(symbol)}>Public methodology</Link>
          ) : (
            "Not public until an administrator makes the index public"
          )}
        </p>
      </div>
      <EditionCallout view={view} hrefOf={hrefOf} />
      {shippedOtherwise.length > 0 && (
        <TextCallout tone="near" title={`△ Plumbline now ships different rules for ${symbol}`}>
          They differ in {counted(shippedOtherwise.length, "edition")} ({listed(shippedOtherwise)}). The committee has
          amended this rulebook, so the workspace keeps its own. To follow the shipped rules, propose a rule change.
        </TextCallout>
      )}
      {underWay.length > 0 && (
        <Panel title="Under way">
          {underWay.map(({ id, title, state, effective }) => (
            <p key={id}>
              <Link href={address.proposal(id)}>{title}</Link> <StateBadge state={state} />{" "}
              <span className="soft">for {formatDay(effective)}</span>{" "}
              {state === "announced" && mayPropose && (
                <CompactLink href={address.motion(symbol, "postponement", { change: id })}>
                  Postpone or cancel
                </CompactLink>
              )}
            </p>
          ))}
        </Panel>
      )}
      <RuleSections sections={sections} />
      <ChangeLog view={view} hrefOf={hrefOf} />
      <p className="soft small">{INDEPENDENCE}</p>
    </>
  );
}
