CREATE TABLE "Workspace" (
  "id" INTEGER NOT NULL PRIMARY KEY,
  "writes" INTEGER NOT NULL DEFAULT 0,
  "sample" BOOLEAN NOT NULL DEFAULT false,
  "quorum" INTEGER NOT NULL DEFAULT 2,
  "authSecret" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL
);

CREATE TABLE "User" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "name" TEXT NOT NULL,
  "email" TEXT NOT NULL,
  "emailVerified" BOOLEAN NOT NULL DEFAULT false,
  "image" TEXT,
  "roles" TEXT NOT NULL DEFAULT '',
  "disabled" BOOLEAN NOT NULL DEFAULT false,
  "createdAt" DATETIME NOT NULL,
  "updatedAt" DATETIME NOT NULL
);
CREATE UNIQUE INDEX "User_email_key" ON "User" ("email");

CREATE TABLE "Session" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "token" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "expiresAt" DATETIME NOT NULL,
  "ipAddress" TEXT,
  "userAgent" TEXT,
  "createdAt" DATETIME NOT NULL,
  "updatedAt" DATETIME NOT NULL,
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);
CREATE UNIQUE INDEX "Session_token_key" ON "Session" ("token");
CREATE INDEX "Session_userId_idx" ON "Session" ("userId");

CREATE TABLE "Account" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "accountId" TEXT NOT NULL,
  "providerId" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "password" TEXT,
  "accessToken" TEXT,
  "refreshToken" TEXT,
  "idToken" TEXT,
  "accessTokenExpiresAt" DATETIME,
  "refreshTokenExpiresAt" DATETIME,
  "scope" TEXT,
  "createdAt" DATETIME NOT NULL,
  "updatedAt" DATETIME NOT NULL,
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);
CREATE INDEX "Account_userId_idx" ON "Account" ("userId");

CREATE TABLE "Verification" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "identifier" TEXT NOT NULL,
  "value" TEXT NOT NULL,
  "expiresAt" DATETIME NOT NULL,
  "createdAt" DATETIME NOT NULL,
  "updatedAt" DATETIME NOT NULL
);

CREATE TABLE "Upload" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "name" TEXT NOT NULL,
  "bytes" BLOB NOT NULL,
  "userId" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL
);

CREATE TABLE "Job" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "kind" TEXT NOT NULL,
  "state" TEXT NOT NULL,
  "input" TEXT NOT NULL,
  "actor" TEXT NOT NULL,
  "progress" REAL NOT NULL DEFAULT 0,
  "activity" TEXT NOT NULL DEFAULT '',
  "outcome" TEXT,
  "createdAt" TEXT NOT NULL
);
CREATE INDEX "Job_state_idx" ON "Job" ("state");

CREATE TABLE "ImportBatch" (
  "id" INTEGER NOT NULL PRIMARY KEY,
  "importedBy" TEXT NOT NULL,
  "importedAt" TEXT NOT NULL
);

CREATE TABLE "ImportFile" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "batchId" INTEGER NOT NULL,
  "name" TEXT NOT NULL,
  "sha256" TEXT NOT NULL,
  "kind" TEXT NOT NULL,
  "rowCount" INTEGER NOT NULL,
  "firstDate" TEXT,
  "lastDate" TEXT,
  "content" TEXT NOT NULL,
  FOREIGN KEY ("batchId") REFERENCES "ImportBatch" ("id")
);

CREATE TABLE "PriceBlock" (
  "fileId" INTEGER NOT NULL,
  "date" TEXT NOT NULL,
  "bytes" BLOB NOT NULL,
  PRIMARY KEY ("fileId", "date"),
  FOREIGN KEY ("fileId") REFERENCES "ImportFile" ("id")
);

CREATE TABLE "RulebookVersion" (
  "hash" TEXT NOT NULL PRIMARY KEY,
  "text" TEXT NOT NULL
);

CREATE TABLE "OwnRulebook" (
  "symbol" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "text" TEXT NOT NULL,
  "savedBy" TEXT NOT NULL,
  "savedAt" TEXT NOT NULL,
  PRIMARY KEY ("symbol", "version")
);

CREATE TABLE "LaunchedIndex" (
  "symbol" TEXT NOT NULL PRIMARY KEY,
  "version" INTEGER NOT NULL DEFAULT 1,
  "rehearsal" BOOLEAN NOT NULL,
  "launchedOn" TEXT NOT NULL,
  "closedThrough" TEXT NOT NULL,
  "baselineCount" INTEGER NOT NULL,
  "positions" TEXT NOT NULL
);

CREATE TABLE "DailyClose" (
  "indexSymbol" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "price" TEXT NOT NULL,
  "total" TEXT NOT NULL,
  "net" TEXT NOT NULL,
  "divisor" TEXT NOT NULL,
  "stale" TEXT NOT NULL,
  "checks" TEXT NOT NULL,
  "dataVersion" INTEGER NOT NULL,
  PRIMARY KEY ("indexSymbol", "date"),
  FOREIGN KEY ("indexSymbol") REFERENCES "LaunchedIndex" ("symbol")
);

CREATE TABLE "Composition" (
  "indexSymbol" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "holdings" TEXT NOT NULL,
  "baselineCount" INTEGER NOT NULL,
  PRIMARY KEY ("indexSymbol", "date"),
  FOREIGN KEY ("indexSymbol") REFERENCES "LaunchedIndex" ("symbol")
);

CREATE TABLE "LedgerLine" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "indexSymbol" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "cause" TEXT NOT NULL,
  "description" TEXT NOT NULL,
  "securityId" TEXT,
  "proposalId" TEXT,
  "valueBefore" TEXT NOT NULL,
  "valueAfter" TEXT NOT NULL,
  "divisorBefore" TEXT NOT NULL,
  "divisorAfter" TEXT NOT NULL,
  FOREIGN KEY ("indexSymbol") REFERENCES "LaunchedIndex" ("symbol")
);
CREATE INDEX "LedgerLine_indexSymbol_date_idx" ON "LedgerLine" ("indexSymbol", "date");

CREATE TABLE "ReviewDeferral" (
  "indexSymbol" TEXT NOT NULL,
  "month" TEXT NOT NULL,
  "effective" TEXT,
  "reason" TEXT NOT NULL,
  PRIMARY KEY ("indexSymbol", "month"),
  FOREIGN KEY ("indexSymbol") REFERENCES "LaunchedIndex" ("symbol")
);

CREATE TABLE "ReviewFailure" (
  "indexSymbol" TEXT NOT NULL,
  "month" TEXT NOT NULL,
  "message" TEXT NOT NULL,
  PRIMARY KEY ("indexSymbol", "month"),
  FOREIGN KEY ("indexSymbol") REFERENCES "LaunchedIndex" ("symbol")
);

CREATE TABLE "Proposal" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "indexSymbol" TEXT NOT NULL,
  "state" TEXT NOT NULL,
  "byDefault" BOOLEAN NOT NULL DEFAULT false,
  "createdAt" TEXT NOT NULL,
  "approvedAt" TEXT,
  "heldBack" TEXT,
  "revision" INTEGER NOT NULL,
  "kind" TEXT NOT NULL,
  "title" TEXT NOT NULL,
  "effective" TEXT NOT NULL,
  "noticeDue" TEXT NOT NULL,
  "month" TEXT,
  "amendsId" TEXT,
  FOREIGN KEY ("indexSymbol") REFERENCES "LaunchedIndex" ("symbol")
);
CREATE INDEX "Proposal_indexSymbol_state_idx" ON "Proposal" ("indexSymbol", "state");

CREATE TABLE "Revision" (
  "proposalId" TEXT NOT NULL,
  "number" INTEGER NOT NULL,
  "authorId" TEXT,
  "createdAt" TEXT NOT NULL,
  "content" TEXT NOT NULL,
  "contentHash" TEXT NOT NULL,
  PRIMARY KEY ("proposalId", "number"),
  FOREIGN KEY ("proposalId") REFERENCES "Proposal" ("id"),
  FOREIGN KEY ("authorId") REFERENCES "User" ("id")
);

CREATE TABLE "Vote" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "proposalId" TEXT NOT NULL,
  "revision" INTEGER NOT NULL,
  "contentHash" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "choice" TEXT NOT NULL,
  "reason" TEXT,
  "castAt" TEXT NOT NULL,
  FOREIGN KEY ("proposalId") REFERENCES "Proposal" ("id"),
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);
CREATE INDEX "Vote_proposalId_idx" ON "Vote" ("proposalId");

CREATE TABLE "Comment" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "proposalId" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "text" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL,
  FOREIGN KEY ("proposalId") REFERENCES "Proposal" ("id"),
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);
CREATE INDEX "Comment_proposalId_idx" ON "Comment" ("proposalId");

CREATE TABLE "FamilyAnnouncement" (
  "reference" TEXT NOT NULL PRIMARY KEY,
  "releasedAt" TEXT NOT NULL,
  "notice" TEXT NOT NULL
);

CREATE TABLE "Announcement" (
  "reference" TEXT NOT NULL PRIMARY KEY,
  "proposalId" TEXT,
  "indexSymbol" TEXT NOT NULL,
  "releasedAt" TEXT NOT NULL,
  "notice" TEXT NOT NULL,
  "supersedes" TEXT,
  "partOf" TEXT,
  FOREIGN KEY ("proposalId") REFERENCES "Proposal" ("id"),
  FOREIGN KEY ("partOf") REFERENCES "FamilyAnnouncement" ("reference")
);
CREATE UNIQUE INDEX "Announcement_proposalId_key" ON "Announcement" ("proposalId");
CREATE UNIQUE INDEX "Announcement_supersedes_key" ON "Announcement" ("supersedes");

CREATE TABLE "AuditEvent" (
  "sequence" INTEGER NOT NULL PRIMARY KEY,
  "at" TEXT NOT NULL,
  "actorId" TEXT,
  "actorName" TEXT NOT NULL,
  "type" TEXT NOT NULL,
  "indexSymbol" TEXT,
  "proposalId" TEXT,
  "summary" TEXT NOT NULL,
  "details" TEXT NOT NULL,
  "previousHash" TEXT NOT NULL,
  "hash" TEXT NOT NULL
);
CREATE INDEX "AuditEvent_proposalId_idx" ON "AuditEvent" ("proposalId");
