import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { GovernanceHeading } from "@/components/committee/governance/governance-heading";
import { RegisterTable } from "@/components/committee/governance/register-table";
import { Watched } from "@/components/decisions/announcements/watched";
import { getRegister } from "@/lib/server/committee/governance/get-register";
import { proposalsIn, REGISTER_NAME } from "@/lib/views/committee/register";

export const metadata: Metadata = { title: REGISTER_NAME };

export default committeePage(async (user) => {
  const entries = await getRegister(user);
  return (
    <>
      <GovernanceHeading
        title={REGISTER_NAME}
        lede="Every judgment, waiver, assumption and default, and every other recorded reason, from the proposals and the audit log."
      />
      <Watched proposalIds={proposalsIn(entries)} page={REGISTER_NAME} record={recordExportAction}>
        <RegisterTable entries={entries} />
      </Watched>
    </>
  );
});
