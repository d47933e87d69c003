import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { enterCodeAction } from "@/app/(entry)/actions";
import { CodeForm } from "@/components/accounts/people/sign-in-forms";
import { Panel } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { currentVisitor } from "@/lib/server/accounts/sign-in/session-cookie";
import { awaitingCode } from "@/lib/server/accounts/sign-in/sign-in";
import { queryOf, type PageProps } from "@/lib/server/host/web/page-props";
import { ownPath } from "@/lib/views/accounts/accounts";

export const metadata: Metadata = { title: "Two-factor code" };

export default async function CodePage(props: PageProps): Promise<ReactNode> {
  const next = ownPath((await queryOf(props)).get("next"));
  const waiting = await awaitingCode(await currentVisitor());
  // That page sends back anybody who is not signed in by now.
  if (!waiting) redirect(next);
  return (
    <>
      <PageHeading title="Enter your code" lede={`Signing in as ${waiting.user.email}.`} />
      <Panel>
        <CodeForm next={next} enterCode={enterCodeAction} />
      </Panel>
      <p className="soft">
        With no phone and no recovery code, ask an administrator to turn your codes off.{" "}
        <Link href="/sign-in">Start again</Link>
      </p>
    </>
  );
}
