import { redirect } from "next/navigation";
import { versionHref } from "@/components/addresses";
import type { VersionRoute } from "../../version-page";
import { versionOf } from "../../version-page";

/** The first release had the verdict here. */
export default async function ValidatePage(route: VersionRoute): Promise<never> {
  redirect(versionHref(await versionOf(route)));
}
