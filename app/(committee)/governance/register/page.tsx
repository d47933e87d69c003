import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { GovernanceHeading } from "@/components/governance/governance-heading";
import { RegisterTable } from "@/components/governance/register-table";
import { getRegister } from "@/lib/server/governance/get-register";
import { registerExportedAction } from "../actions";

export const metadata: Metadata = { title: "Register of judgments" };

export default committeePage(async (user) => (
  <>
    <GovernanceHeading
      title="Register of judgments"
      lede="Every judgment, waiver, assumption and default, and every other recorded reason, from the proposals and the audit log."
    />
    <RegisterTable entries={await getRegister(user)} onExport={registerExportedAction} />
  </>
));
