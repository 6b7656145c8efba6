ALTER TABLE "Library" ADD COLUMN "memberExtension" TEXT;
