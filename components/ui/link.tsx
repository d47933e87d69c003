import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** Never fetched ahead: each link in sight would cost the server a request, and a table has hundreds. */
export function Link(props: Omit<ComponentProps<typeof NextLink>, "prefetch">): ReactNode {
  return <NextLink {...props} prefetch={false} />;
}
