import type { Metadata } from "next";
import { FindSecurity } from "@/components/calculation/securities/find-security";
import { IndexList } from "@/components/desk/indices/index-list";
import { ButtonLink } from "@/components/ui/buttons";
import { PageHeading } from "@/components/ui/page-heading";
import { INDEPENDENCE } from "@/lib/records/announcement";
import { listIndices } from "@/lib/server/desk/pages/list-indices";
import { can } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";

export const metadata: Metadata = { title: "Indices" };

export default committeePage(async (user) => (
  <>
    <PageHeading
      title="Indices"
      lede={INDEPENDENCE}
      actions={
        <>
          <FindSecurity />
          {can(user, "launch") && <ButtonLink href="/rulebooks/new">Make your own index</ButtonLink>}
        </>
      }
    />
    <IndexList indices={await listIndices(user)} mayLaunch={can(user, "launch")} />
  </>
));
