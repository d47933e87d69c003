import Link from "next/link";
import type { ReactNode } from "react";
import { address, withQuery } from "@/lib/views/addresses";
import type { RulebookView } from "@/lib/views/index-overview";
import { INDEPENDENCE } from "@/lib/views/notice";
import { indexCrumbs, IndexTabs, UnlaunchedTabs } from "../indices/index-page-heading";
import { Card, Part } from "../ui/card";
import { PageHeading } from "../ui/page-heading";
import { Readings } from "./rule-text";

export function RulebookScreen({ view }: { view: RulebookView }): ReactNode {
  const { symbol, edition, editions, sections, launched, editable } = view;
  const picker = editions.map((id) => (
    <Link
      key={id}
      className={id === edition ? "button primary" : "button"}
      aria-current={id === edition || undefined}
      href={withQuery(`${address.index(symbol)}/rules`, { edition: id })}
    >
      {id} edition
    </Link>
  ));
  return (
    <>
      <PageHeading
        crumbs={indexCrumbs(view, "Rules")}
        title={`The rules of ${symbol}, ${edition} edition`}
        lede="Written from the settings that the calculations use. A reading marks a place where the methodology is silent or unclear."
        tabs={launched ? <IndexTabs symbol={symbol} upkeep={view.upkeep} /> : <UnlaunchedTabs symbol={symbol} />}
        actions={
          <>
            {editions.length > 1 && picker}
            <Link className="button" href={address.newRulebook(symbol)}>
              Copy and change
            </Link>
            {editable && (
              <>
                <Link className="button" href={address.editRulebook(symbol)}>
                  Edit
                </Link>
                <Link className="button primary" href={address.launch(symbol)}>
                  Launch
                </Link>
              </>
            )}
          </>
        }
      />
      {sections.map(({ title, rules }) => (
        <Card key={title}>
          <Part title={title} />
          {rules.map((rule) => (
            <div key={rule.key} id={rule.key} className="part rule">
              <h3>{rule.label}</h3>
              <div className="stack tight">
                <p>{rule.text}</p>
                <Readings rule={rule} />
              </div>
              <p className="soft small">Source: {rule.source}</p>
            </div>
          ))}
        </Card>
      ))}
      <p className="soft small">{INDEPENDENCE}</p>
    </>
  );
}
