import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ResetRequestForm } from "@/components/accounts/people/link-forms";
import { Panel } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { isMailSet } from "@/lib/server/platform/mail/mail-settings";
import { requestResetAction } from "../actions";

export const metadata: Metadata = { title: "Reset your password" };

export default function ForgotPasswordPage(): ReactNode {
  return (
    <>
      <PageHeading title="Reset your password" />
      <Panel>
        {isMailSet() ? (
          <ResetRequestForm request={requestResetAction} />
        ) : (
          <p>This workspace sends no email. Ask an administrator, who can make you a link under Settings.</p>
        )}
      </Panel>
      <p className="soft">
        If you are the only administrator, run <code>plumbline recover</code> on the server.{" "}
        <Link href="/sign-in">Back to sign in</Link>
      </p>
    </>
  );
}
