import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import type { PageProps } from "@/app/pages";
import { refusalFor } from "@/lib/console/access/sign-on-refusals";
import { singleSignOn } from "@/lib/console/access/site";
import { currentActor } from "@/lib/console/actors/actor";
import { SignInForm } from "./SignInForm";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { next, error } = await searchParams;
  // Only a path of this console: a link must not lead a user to another site.
  const target = typeof next === "string" && /^\/(?![/\\])[!-~]*$/.test(next) ? next : "/applications";
  if (currentActor()) redirect(target);
  const refusal = error === undefined ? undefined : refusalFor(error).message;
  return <SignInForm target={target} sso={singleSignOn() !== undefined} refusal={refusal} />;
}
