import { ADMINISTRATOR, ANALYST, ANYONE, DATA_KEEPERS, INSIDERS, SIGNED_IN, TOKEN_ONLY, type Who } from "./who";

const each = (who: Who, addresses: string[]) => addresses.map((address): [string, Who] => [address, who]);
const under = (head: string, ...rests: string[]) => rests.map((rest) => head + rest);

/** Who may call each route. A query or a header is there where the route needs it to reach the permission. */
export const ROUTES: [string, Who][] = [
  ...each(ANYONE, [
    ...under("GET /announcements/[reference]/", "actions.csv", "changes.csv", "tables.csv"),
    ...under("GET /", "announcements/feed.xml", "public/[symbol]/feed.xml", "api/health"),
    ...under("GET /api/v1/", "announcements", "announcements/[reference]", "openapi.json", "rulebook.schema.json"),
    ...under("GET /api/v1/indices", "", "/[symbol]", "/[symbol]/levels", "/[symbol]/members"),
    ...under("GET /api/auth/oidc/", "start", "callback"),
    "POST /api/auth/sign-in/email",
  ]),
  ...each(SIGNED_IN, [
    ...under("GET /api/", "audit", "calendar.ics", "jobs/[id]", "menu", "securities?search=a"),
    ...under("GET /api/", "data/findings", "data/securities", "templates/[kind]", "rulebooks/[symbol]"),
    ...under("GET /api/", "indices/[symbol]/files/[file]", "intraday/values", "intraday/stream?index=NONE"),
    "POST /api/data/reconcile?index=HGX&date=2026-03-05&tolerance=0.01&file=a.csv",
  ]),
  ...each(INSIDERS, [
    ...under("GET /api/", "audit?format=jsonl", "meetings/pulse", "why-not?index=HGX&symbol=GRVX"),
    ...under("GET /api/proposals/[id]/", "access", "evidence", "workbook"),
  ]),
  ...each(DATA_KEEPERS, ["POST /api/uploads", "POST /api/imports"]),
  ...each(TOKEN_ONLY, ["POST /api/intraday/ticks"]),
];

/** Who may open each page. */
export const PAGES: [string, Who][] = [
  ...each(ANYONE, [
    ...under("/", "setup", "sign-in", "sign-in/code", "forgot-password", "invitation", "reset-password"),
    ...under("/", "announcements", "announcements/[reference]", "consultations", "consultations/[reference]"),
    ...under("/", "developers", "public"),
    ...under("/public/[symbol]", "", "/factsheet", "/members", "/methodology", "/notices"),
  ]),
  ...each(SIGNED_IN, [
    ...under("/", "", "audit", "backtests", "backtests/[id]", "calendar", "closes", "closes/actions", "indices"),
    ...under("/", "intraday", "notices", "notifications", "rulebooks/new", "settings", "settings/account"),
    ...under("/data", "", "/checks", "/coverage", "/reconcile", "/securities", "/versions/[version]"),
    ...under("/indices/[symbol]", "", "/checks/[check]", "/close", "/files", "/history", "/history/[date]"),
    ...under("/indices/[symbol]", "/review", "/rules"),
    ...under("/securities/[symbol]", "", "/fix"),
  ]),
  ...each(INSIDERS, [
    ...under("/families/[family]", "", "/notice"),
    ...under("/governance", "", "/register"),
    ...under("/indices/[symbol]", "/candidates", "/restatement"),
    ...under("/meetings", "", "/[id]", "/[id]/minutes", "/[id]/pack"),
    ...under("/notices", "/correct/[reference]", "/draft/[symbol]?topic=none"),
    ...under("/proposals", "", "/[id]", "/[id]/notice"),
  ]),
  ...each(ANALYST, [
    ...under("/indices/[symbol]/", "cessation", "postponement", "propose", "rule-change"),
    "/indices/[symbol]/treatment?security=FNWK&matter=merger",
    "/proposals/[id]/edit",
  ]),
  ...each(DATA_KEEPERS, ["/indices/[symbol]/launch", "/rulebooks/[symbol]/edit"]),
  ...each(ADMINISTRATOR, ["/calendar/closure", "/settings/people/[id]"]),
];
