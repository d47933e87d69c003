import type { ReactNode } from "react";
import { NavLink } from "@/components/ui/nav-link";
import { PageHeading } from "@/components/ui/page-heading";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";

export function GovernanceHeading({ title, lede }: { title: string; lede: string }): ReactNode {
  const tabs = (
    <nav className="tabs" aria-label="Governance">
      <NavLink href={ruleAddress.governance} exact>
        Methodologies
      </NavLink>
      <NavLink href={ruleAddress.register()}>Register of judgments</NavLink>
    </nav>
  );
  return <PageHeading title={title} lede={lede} tabs={tabs} />;
}
