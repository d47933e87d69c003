import type { Metadata } from "next";
import { IndexList } from "@/components/indices/index-list";
import { PageHeading } from "@/components/ui/page-heading";
import { listIndices } from "@/lib/server/indices/list-indices";
import { INDEPENDENCE } from "@/lib/views/notice";
import { can } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { Link } from "@/components/ui/link";
import { FindSecurity } from "@/components/securities/find-security";

export const metadata: Metadata = { title: "Indices" };

export default committeePage(async (user) => (
  <>
    <PageHeading
      title="Indices"
      lede={INDEPENDENCE}
      actions={
        <>
          <FindSecurity />
          {can(user, "launch") && (
            <Link className="button" href="/rulebooks/new">
              Make your own index
            </Link>
          )}
        </>
      }
    />
    <IndexList indices={await listIndices(user)} mayLaunch={can(user, "launch")} />
  </>
));
