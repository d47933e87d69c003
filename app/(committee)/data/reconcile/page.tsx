import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { ReconcileForm } from "@/components/calculation/data-checks/reconcile-form";
import { DataTabs } from "@/components/market/imports/data-tabs";
import { EmptyCard } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { listReconcileChoices } from "@/lib/server/calculation/data-checks/reconcile-index";

export const metadata: Metadata = { title: "Reconcile" };

export default committeePage(async (user) => {
  const [first, ...others] = await listReconcileChoices(user);
  return (
    <>
      <PageHeading
        tabs={<DataTabs />}
        title="Reconcile"
        lede="Compare an index with an outside holdings file: which securities are missing or extra, and which weights differ. The file is not kept."
      />
      {first ? (
        <ReconcileForm choices={[first, ...others]} />
      ) : (
        <EmptyCard>
          No index is launched yet. <Link href="/indices">Launch one</Link>
        </EmptyCard>
      )}
    </>
  );
});
