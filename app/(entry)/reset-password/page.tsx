import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ResetForm } from "@/components/accounts/people/link-forms";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { readResetAction, resetPasswordAction } from "../actions";

export const metadata: Metadata = { title: "Set a new password" };

export default function ResetPasswordPage(): ReactNode {
  return (
    <>
      <PageHeading title="Set a new password" />
      <ResetForm read={readResetAction} redeem={resetPasswordAction} />
      <p className="soft">
        <Link href="/forgot-password">Ask for a new link</Link> or <Link href="/sign-in">sign in</Link>.
      </p>
    </>
  );
}
