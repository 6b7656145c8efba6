ALTER TABLE "Application" ADD COLUMN "searchOrder" TEXT;
ALTER TABLE "Reference" ADD COLUMN "via" TEXT;
ALTER TABLE "Reference" ADD COLUMN "transaction" TEXT;
ALTER TABLE "Reference" ADD COLUMN "language" TEXT;
ALTER TABLE "Provider" ADD COLUMN "language" TEXT;

CREATE TABLE "Check" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "versionId" INTEGER REFERENCES "Version" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "status" TEXT NOT NULL,
  "progress" TEXT,
  "error" TEXT,
  "attempt" INTEGER NOT NULL DEFAULT 0,
  "heartbeatAt" DATETIME,
  "finishedAt" DATETIME
);
CREATE INDEX "Check_versionId_idx" ON "Check"("versionId");
CREATE INDEX "Check_status_idx" ON "Check"("status");

CREATE TABLE "Resolution" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "applicationId" INTEGER NOT NULL REFERENCES "Application" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "kind" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "member" TEXT NOT NULL,
  "standsFor" TEXT NOT NULL
);
CREATE UNIQUE INDEX "Resolution_applicationId_kind_name_member_key" ON "Resolution"("applicationId", "kind", "name", "member");
