import type { ReactNode } from "react";
import { Card, Panel, Part } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { DataLinks } from "./data-links";

interface Route {
  path: string;
  summary: string;
  csv: string;
  parameters: { name: string; description?: string }[];
}

interface ApiScreenProps {
  routes: Route[];
  /** A real value for each part of a path, where there is one. */
  examples: Record<string, string | undefined>;
}

function RoutePart({ route, examples }: { route: Route; examples: ApiScreenProps["examples"] }): ReactNode {
  const { path, summary, csv, parameters } = route;
  const example = path.replace(/\{(\w+)\}/g, (whole, name: string) => examples[name] ?? whole);
  return (
    <Part
      title={<code className="route">/api/v1{path}</code>}
      note={`${summary}. As CSV: ${csv.charAt(0).toLowerCase()}${csv.slice(1)}`.replaceAll("`", "")}
      actions={!example.includes("{") && <DataLinks href={`/api/v1${example}`} of={example} />}
    >
      {parameters.length > 0 && (
        <dl className="parameters">
          {parameters.map(({ name, description }) => (
            <div key={name}>
              <dt>
                <code>{name}</code>
              </dt>
              <dd>{description}</dd>
            </div>
          ))}
        </dl>
      )}
    </Part>
  );
}

export function ApiScreen({ routes, examples }: ApiScreenProps): ReactNode {
  return (
    <>
      <PageHeading
        title="Data and feeds"
        lede={
          <>
            Everything on these pages, at full precision and with no sign-in. Responses are JSON, or CSV with{" "}
            <code>format=csv</code>.
          </>
        }
        actions={
          <a className="button" href="/api/v1/openapi.json">
            OpenAPI description
          </a>
        }
      />
      <Card>
        {routes.map((route) => (
          <RoutePart key={route.path} route={route} examples={examples} />
        ))}
      </Card>
      <Panel
        title="Feeds"
        note="Atom, with the latest 100 announcements. One that is superseded is marked as such, and gets a new date."
      >
        <p>
          <a href="/announcements/feed.xml">/announcements/feed.xml</a> has every index. Add <code>?index=</code> and a
          symbol for one.
        </p>
      </Panel>
    </>
  );
}
