import type { ReactNode } from "react";
import { RehearsalBadge } from "@/components/record/indices/index-page-heading";
import { PageHeading } from "@/components/ui/page-heading";
import { kindName } from "@/lib/records/proposal-kinds";
import { address } from "@/lib/views/addresses";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { viewOf } from "../kinds/kind-views";

interface ProposalHeadingProps {
  proposal: ProposalView;
  here?: string;
  title: string;
  lede: ReactNode;
}

export function ProposalHeading({
  proposal: { id, index, kind, reference, content },
  here,
  title,
  lede,
}: ProposalHeadingProps): ReactNode {
  const crumbs = [
    { label: "Proposals", href: "/proposals" },
    { label: `${index.symbol} · ${index.name}`, href: address.index(index.symbol) },
    {
      label: viewOf(content).name?.(index) ?? kindName(kind),
      href: here && address.proposal(id),
    },
    ...(here ? [{ label: here }] : []),
  ];
  const context = (
    <>
      <RehearsalBadge index={content.index} /> {reference ? `Public as ${reference}` : "Confidential until announced"}
    </>
  );
  return <PageHeading crumbs={crumbs} context={context} title={title} lede={lede} />;
}
