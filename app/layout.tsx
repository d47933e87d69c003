import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { KeepFocus } from "@/components/host/shell/keep-focus";
import { QueryProvider } from "@/components/host/shell/query-provider";
import { THEME_COOKIE } from "@/lib/views/theme";
import "@fontsource-variable/inter";
import "./styles/base.css";
import "./styles/shell.css";
import "./styles/layout.css";
import "./styles/rulebooks.css";
import "./styles/controls.css";
import "./styles/tables.css";
import "./styles/names.css";
import "./styles/stacked-tables.css";
import "./styles/calendar.css";
import "./styles/meetings.css";
import "./styles/notifications.css";
import "./styles/figures.css";
import "./styles/imports.css";
import "./styles/closes.css";
import "./styles/quality.css";
import "./styles/notices.css";

export const metadata: Metadata = { title: { default: "Plumbline", template: "%s · Plumbline" }, icons: "/icon.svg" };

// Every page reads the workspace, which does not exist when the app is built.
export const dynamic = "force-dynamic";

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return (
    <html lang="en" data-theme={(await cookies()).get(THEME_COOKIE)?.value}>
      <body>
        <QueryProvider>{children}</QueryProvider>
        <KeepFocus />
      </body>
    </html>
  );
}
