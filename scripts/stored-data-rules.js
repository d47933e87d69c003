import { readdirSync, readFileSync } from "node:fs";

/** Each table belongs to one folder of lib/server. Others go through the functions of that folder. */
const OWNERS = {
  "platform/workspace": ["Workspace"],
  "platform/audit": ["AuditEvent"],
  "platform/jobs": ["Job"],
  "platform/results": ["StoredResult"],
  "accounts/people": ["User", "Invitation", "PasswordReset"],
  "accounts/sign-in": ["Password", "Session", "Attempt", "TwoFactor", "ProviderIdentity"],
  "accounts/tokens": ["ApiToken"],
  "market/versions": ["ImportBatch", "ImportFile", "PriceSet", "PriceBlock", "CalendarChange", "DataChecksums"],
  "market/imports": ["Upload", "UploadPart", "SourceMapping"],
  "market/rulebooks": ["OwnRulebook", "Amendment", "RulebookVersion"],
  "record/indices": ["LaunchedIndex", "DailyClose", "Composition", "LedgerLine", "ReviewDeferral", "Cessation"],
  "record/proposals": ["Proposal", "Revision", "Vote", "Comment", "Declaration"],
  "record/published": ["Announcement", "FamilyAnnouncement", "PublicIndex", "PublicationHold", "Restatement"],
  "record/meetings": ["Meeting", "AgendaItem", "Attendance", "MinutesResponse"],
  "record/confidentiality": ["ProposalAccess"],
  "calculation/backtests": ["Backtest"],
  "calculation/closes": ["ConfirmedCount"],
  "calculation/corrections": ["Correction"],
  "calculation/data-checks": ["FindingDismissal"],
  "calculation/intraday": ["LiveDay", "LiveCheckpoint", "LiveEntry"],
  "calculation/securities": ["DataCorrection"],
  "decisions/announcements": ["ScheduledRelease"],
  "decisions/consultations": ["Consultation", "ConsultationResponse"],
  "decisions/families": ["ReviewFailure"],
  "decisions/rule-changes": ["RuleBacktest"],
  "publishing/methodology": ["MethodologyReview"],
  "committee/calendar": ["CalendarKey"],
  "committee/notifications": ["Notification", "NotificationCursor", "MailOptOut"],
};

/** The files of lib/server that parse JSON: one for each stored format, in the folder that owns its table. */
const PARSERS = [
  "platform/audit/find-events",
  "platform/jobs/job-rows",
  "platform/results/*",
  "market/versions/{stored-files,keep-checksums}",
  "market/imports/mappings",
  "record/indices/{index-rows,find-closes}",
  "record/proposals/revisions",
  "record/meetings/meeting-rows",
  "record/published/{announcements,family-announcements,published-levels}",
  "calculation/backtests/get-backtests",
  "calculation/corrections/watch-corrections",
  "calculation/intraday/{day-summary,entry-codec,step-day}",
  "decisions/announcements/set-releases",
  "decisions/consultations/consultation-records",
  "decisions/rule-changes/get-rule-change-record",
  // These parse what is sent or generated, and nothing that is stored.
  "accounts/sign-in/provider-client",
  "calculation/intraday/take-ticks",
  "host/web/read-json",
  "publishing/api/openapi",
];

const MODELS = `${import.meta.dirname}/../prisma/models`;
const QUERY =
  /^(find(Many|First|Unique)(OrThrow)?|(create|update|delete)(Many)?(AndReturn)?|upsert|count|aggregate|groupBy)$/;

/** By the name that the Prisma client gives each table. */
const ownerOf = new Map();
for (const file of readdirSync(MODELS)) {
  for (const [, model] of readFileSync(`${MODELS}/${file}`, "utf8").matchAll(/^model (\w+)/gm)) {
    const owners = Object.keys(OWNERS).filter((folder) => OWNERS[folder].includes(model));
    if (owners.length !== 1) throw new Error(`Give the table ${model} one owner, in scripts/stored-data-rules.js.`);
    ownerOf.set(model[0].toLowerCase() + model.slice(1), owners[0]);
  }
}

const tableOwner = {
  create: (context) => ({
    "CallExpression > MemberExpression.callee[object.type='MemberExpression']"(node) {
      const table = node.object.property.name;
      const owner = QUERY.test(node.property.name) && ownerOf.get(table);
      if (owner && !context.filename.replaceAll("\\", "/").includes(`/lib/server/${owner}/`))
        context.report({ node, message: `Only lib/server/${owner} queries ${table}. Call one of its functions.` });
    },
  }),
};

/** It checks the record, so it reads the raw rows of any table and trusts no reader. */
const PROOF = "lib/server/proof/**";

export const storedDataRules = [
  {
    files: ["lib/server/**"],
    ignores: [PROOF, "**/*.test.ts"],
    plugins: { stored: { rules: { "table-owner": tableOwner } } },
    rules: { "stored/table-owner": "error" },
  },
  {
    files: ["lib/server/**"],
    ignores: [PROOF, "**/*.test.ts", ...PARSERS.map((file) => `lib/server/${file}.ts`)],
    rules: {
      "no-restricted-properties": [
        "error",
        {
          object: "JSON",
          property: "parse",
          message: "Its table's owner parses it: see scripts/stored-data-rules.js.",
        },
      ],
    },
  },
];
