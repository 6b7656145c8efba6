ALTER TABLE "Application" ADD COLUMN "searchOrder" TEXT COLLATE "C";
ALTER TABLE "Reference" ADD COLUMN "via" TEXT COLLATE "C";
ALTER TABLE "Reference" ADD COLUMN "transaction" TEXT COLLATE "C";
ALTER TABLE "Reference" ADD COLUMN "language" TEXT COLLATE "C";
ALTER TABLE "Provider" ADD COLUMN "language" TEXT COLLATE "C";

CREATE TABLE "Check" (
  "id" SERIAL NOT NULL PRIMARY KEY,
  "versionId" INTEGER REFERENCES "Version" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "status" TEXT COLLATE "C" NOT NULL,
  "progress" TEXT COLLATE "C",
  "error" TEXT COLLATE "C",
  "attempt" INTEGER NOT NULL DEFAULT 0,
  "heartbeatAt" TIMESTAMP(3),
  "finishedAt" TIMESTAMP(3)
);
CREATE INDEX "Check_versionId_idx" ON "Check"("versionId");
CREATE INDEX "Check_status_idx" ON "Check"("status");

CREATE TABLE "Resolution" (
  "id" SERIAL NOT NULL PRIMARY KEY,
  "applicationId" INTEGER NOT NULL REFERENCES "Application" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "kind" TEXT COLLATE "C" NOT NULL,
  "name" TEXT COLLATE "C" NOT NULL,
  "member" TEXT COLLATE "C" NOT NULL,
  "standsFor" TEXT COLLATE "C" NOT NULL
);
CREATE UNIQUE INDEX "Resolution_applicationId_kind_name_member_key" ON "Resolution"("applicationId", "kind", "name", "member");
