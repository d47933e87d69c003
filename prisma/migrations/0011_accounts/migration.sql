DROP TABLE "Verification";
ALTER TABLE "User" DROP COLUMN "emailVerified";
ALTER TABLE "User" DROP COLUMN "image";

CREATE TABLE "Password" (
  "userId" TEXT NOT NULL PRIMARY KEY,
  "hash" TEXT NOT NULL,
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);
INSERT INTO "Password" ("userId", "hash") SELECT "userId", "password" FROM "Account" WHERE "password" IS NOT NULL;
DROP TABLE "Account";

DROP TABLE "Session";
CREATE TABLE "Session" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "hash" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "method" TEXT NOT NULL,
  "needsCode" BOOLEAN NOT NULL,
  "address" TEXT NOT NULL,
  "browser" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL,
  "activeAt" TEXT NOT NULL,
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);
CREATE UNIQUE INDEX "Session_hash_key" ON "Session" ("hash");
CREATE INDEX "Session_userId_idx" ON "Session" ("userId");

CREATE TABLE "Attempt" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "kind" TEXT NOT NULL,
  "account" TEXT NOT NULL,
  "network" TEXT NOT NULL,
  "expiresAt" TEXT NOT NULL
);
CREATE INDEX "Attempt_account_idx" ON "Attempt" ("account");
CREATE INDEX "Attempt_network_idx" ON "Attempt" ("network");

CREATE TABLE "Invitation" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "hash" TEXT NOT NULL,
  "email" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "roles" TEXT NOT NULL,
  "expiresAt" TEXT NOT NULL
);
CREATE UNIQUE INDEX "Invitation_hash_key" ON "Invitation" ("hash");
CREATE UNIQUE INDEX "Invitation_email_key" ON "Invitation" ("email");

CREATE TABLE "PasswordReset" (
  "hash" TEXT NOT NULL PRIMARY KEY,
  "userId" TEXT NOT NULL,
  "expiresAt" TEXT NOT NULL,
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);

CREATE TABLE "TwoFactor" (
  "userId" TEXT NOT NULL PRIMARY KEY,
  "sealedKey" TEXT NOT NULL,
  "confirmed" BOOLEAN NOT NULL,
  "lastStep" INTEGER NOT NULL,
  "recoveryHashes" TEXT NOT NULL,
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);

CREATE TABLE "ProviderIdentity" (
  "userId" TEXT NOT NULL PRIMARY KEY,
  "issuer" TEXT NOT NULL,
  "subject" TEXT NOT NULL,
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);
CREATE UNIQUE INDEX "ProviderIdentity_issuer_subject_key" ON "ProviderIdentity" ("issuer", "subject");

CREATE TABLE "ApiToken" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "hash" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "ending" TEXT NOT NULL,
  "scopes" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL,
  "expiresAt" TEXT,
  "usedAt" TEXT,
  "revokedAt" TEXT,
  FOREIGN KEY ("userId") REFERENCES "User" ("id")
);
CREATE UNIQUE INDEX "ApiToken_hash_key" ON "ApiToken" ("hash");

-- A feed goes on working. Its token passes to an active administrator: the one who made it, or else the longest serving.
INSERT INTO "ApiToken" ("id", "hash", "userId", "name", "ending", "scopes", "createdAt", "revokedAt")
SELECT f."id", f."hash", u."id", f."name", f."ending", 'ticks,stream', f."createdAt", f."revokedAt"
FROM "FeedToken" f, "User" u
WHERE u."id" = COALESCE(
  (SELECT MIN("id") FROM "User" WHERE NOT "disabled" AND "roles" LIKE '%administrator%' AND "name" = f."createdBy"),
  (SELECT "id" FROM "User" WHERE NOT "disabled" AND "roles" LIKE '%administrator%' ORDER BY "createdAt" LIMIT 1)
);
DROP TABLE "FeedToken";
