import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";

export function GovernanceHeading({ title, lede }: { title: string; lede: string }): ReactNode {
  const tabs = (
    <Tabs
      label="Governance"
      pages={{ Methodologies: ruleAddress.governance, "Register of judgments": ruleAddress.register() }}
    />
  );
  return <PageHeading title={title} lede={lede} tabs={tabs} />;
}
