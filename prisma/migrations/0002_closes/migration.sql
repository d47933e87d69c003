ALTER TABLE "LaunchedIndex" ADD COLUMN "autoClose" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "LaunchedIndex" ADD COLUMN "stop" TEXT;

ALTER TABLE "DailyClose" ADD COLUMN "carried" TEXT NOT NULL DEFAULT '[]';
ALTER TABLE "DailyClose" ADD COLUMN "movers" TEXT;
ALTER TABLE "DailyClose" ADD COLUMN "record" TEXT;
ALTER TABLE "DailyClose" ADD COLUMN "accepted" TEXT;

ALTER TABLE "LedgerLine" ADD COLUMN "turnover" TEXT;
ALTER TABLE "LedgerLine" ADD COLUMN "byDefault" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "ConfirmedCount" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "indexSymbol" TEXT NOT NULL,
  "securityId" TEXT NOT NULL,
  "count" TEXT NOT NULL,
  "date" TEXT NOT NULL
);
CREATE INDEX "ConfirmedCount_indexSymbol_idx" ON "ConfirmedCount"("indexSymbol");

CREATE TABLE "PublicationHold" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "indexSymbol" TEXT NOT NULL,
  "kind" TEXT NOT NULL,
  "fromDate" TEXT NOT NULL,
  "reason" TEXT NOT NULL,
  "heldAt" TEXT NOT NULL,
  "liftedAt" TEXT
);
CREATE INDEX "PublicationHold_indexSymbol_idx" ON "PublicationHold"("indexSymbol");

CREATE TABLE "Correction" (
  "indexSymbol" TEXT NOT NULL PRIMARY KEY,
  "checked" TEXT NOT NULL,
  "summary" TEXT,
  "letStand" TEXT
);

CREATE TABLE "Restatement" (
  "reference" TEXT NOT NULL PRIMARY KEY,
  "indexSymbol" TEXT NOT NULL,
  "releasedAt" TEXT NOT NULL,
  "levels" TEXT NOT NULL,
  "ledger" TEXT NOT NULL
);
CREATE INDEX "Restatement_indexSymbol_idx" ON "Restatement"("indexSymbol");
