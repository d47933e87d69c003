import type { Metadata } from "next";
import type { ReactNode } from "react";
import { InvitationForm } from "@/components/accounts/people/link-forms";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { providerSettings } from "@/lib/server/accounts/sign-in/sign-in-settings";
import { acceptInvitationAction, readInvitationAction } from "../actions";

export const metadata: Metadata = { title: "Your invitation" };

export default function InvitationPage(): ReactNode {
  return (
    <>
      <PageHeading title="Join the workspace" />
      <InvitationForm read={readInvitationAction} redeem={acceptInvitationAction} provider={providerSettings()?.name} />
      <p className="soft">
        Joined already? <Link href="/sign-in">Sign in</Link>
      </p>
    </>
  );
}
