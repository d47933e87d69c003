CREATE TABLE "Amendment" (
  "indexSymbol" TEXT NOT NULL,
  "number" INTEGER NOT NULL,
  "edition" TEXT NOT NULL,
  "text" TEXT NOT NULL,
  "proposalId" TEXT NOT NULL,
  "reference" TEXT NOT NULL,
  "reason" TEXT NOT NULL,
  "releasedAt" TEXT NOT NULL,
  PRIMARY KEY ("indexSymbol", "number")
);

CREATE TABLE "RuleBacktest" (
  "proposalId" TEXT NOT NULL PRIMARY KEY,
  "rulesHash" TEXT NOT NULL,
  "run" TEXT NOT NULL
);

CREATE TABLE "Consultation" (
  "reference" TEXT NOT NULL PRIMARY KEY,
  "proposalId" TEXT NOT NULL,
  "indexSymbol" TEXT NOT NULL,
  "openedAt" TEXT NOT NULL,
  "openedOn" TEXT NOT NULL,
  "closesOn" TEXT NOT NULL,
  "paper" TEXT NOT NULL,
  "outcome" TEXT
);
CREATE UNIQUE INDEX "Consultation_proposalId_key" ON "Consultation" ("proposalId");

CREATE TABLE "ConsultationResponse" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "reference" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "organisation" TEXT NOT NULL,
  "email" TEXT NOT NULL,
  "stance" TEXT NOT NULL,
  "text" TEXT NOT NULL,
  "hash" TEXT NOT NULL,
  "receivedOn" TEXT NOT NULL,
  "recordedAt" TEXT NOT NULL,
  "recordedBy" TEXT,
  FOREIGN KEY ("reference") REFERENCES "Consultation" ("reference")
);
CREATE UNIQUE INDEX "ConsultationResponse_reference_hash_key" ON "ConsultationResponse" ("reference", "hash");

CREATE TABLE "Cessation" (
  "indexSymbol" TEXT NOT NULL PRIMARY KEY,
  "effective" TEXT NOT NULL,
  "proposalId" TEXT NOT NULL,
  "reference" TEXT NOT NULL
);

CREATE TABLE "MethodologyReview" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "subject" TEXT NOT NULL,
  "reviewedOn" TEXT NOT NULL,
  "outcome" TEXT NOT NULL,
  "findings" TEXT NOT NULL,
  "recordedBy" TEXT NOT NULL,
  "recordedAt" TEXT NOT NULL
);
CREATE INDEX "MethodologyReview_subject_idx" ON "MethodologyReview" ("subject");
