import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { GovernanceHeading } from "@/components/governance/governance-heading";
import { RegisterTable } from "@/components/governance/register-table";
import { getRegister } from "@/lib/server/governance/get-register";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { Watched } from "@/components/notices/watched";
import { proposalsIn, REGISTER_NAME } from "@/lib/views/register";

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
