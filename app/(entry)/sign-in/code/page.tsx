import type { Metadata } from "next";
import { Link } from "@/components/ui/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { CodeForm } from "@/components/people/sign-in-forms";
import { Panel } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { currentVisitor } from "@/lib/server/auth/session-cookie";
import { awaitingCode } from "@/lib/server/auth/sign-in";
import { queryOf, type PageProps } from "@/lib/server/web/page-props";
import { ownPath } from "@/lib/views/accounts";
import { enterCodeAction } from "@/app/(entry)/actions";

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
