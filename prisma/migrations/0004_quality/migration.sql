CREATE TABLE "FindingDismissal" (
    "key" TEXT NOT NULL PRIMARY KEY,
    "reason" TEXT NOT NULL,
    "dismissedBy" TEXT NOT NULL,
    "dismissedAt" TEXT NOT NULL
);

CREATE TABLE "DataCorrection" (
    "dataVersion" INTEGER NOT NULL,
    "securityId" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "correctedBy" TEXT NOT NULL,
    "correctedAt" TEXT NOT NULL,

    PRIMARY KEY ("dataVersion", "securityId")
);

CREATE INDEX "DataCorrection_securityId_idx" ON "DataCorrection"("securityId");
