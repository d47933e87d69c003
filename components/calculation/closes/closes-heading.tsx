import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/link";
import { PageHeading, type PageHeadingProps } from "@/components/ui/page-heading";
import { closeAddress } from "@/lib/views/calculation/closes";

export function ClosesHeading(heading: Pick<PageHeadingProps, "title" | "lede" | "actions">): ReactNode {
  const tabs = (
    <Tabs label="Daily close" pages={{ Closes: closeAddress.board, "Corporate actions": closeAddress.inbox() }} />
  );
  return <PageHeading tabs={tabs} {...heading} />;
}
