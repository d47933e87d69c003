import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/buttons";
import { PageHeading } from "@/components/ui/page-heading";

interface DeadEndProps {
  title: string;
  /** The cause and the fix. */
  message: string;
  way?: { href: string; label: string };
}

/** In place of a page that cannot be shown. */
export function DeadEnd({ title, message, way = { href: "/", label: "Go to Today" } }: DeadEndProps): ReactNode {
  return (
    <>
      <PageHeading title={title} lede={message} />
      <p>
        <ButtonLink href={way.href}>{way.label}</ButtonLink>
      </p>
    </>
  );
}
