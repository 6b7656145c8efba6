"use client";

import TextField from "@mui/material/TextField";
import type { ReactNode } from "react";
import * as z from "zod";
import { PASSWORD_LENGTH } from "@/lib/console/schemas";
import type { Form } from "./use-form";

interface Passwords {
  password: string;
  repeated: string;
}

export const NO_PASSWORD: Passwords = { password: "", repeated: "" };

/** A form's schema with the second field, which the server never needs. */
export function withRepeatedPassword<Shape extends { password: z.ZodType<string> }>(schema: z.ZodObject<Shape>) {
  const same = (values: unknown): boolean => (values as Passwords).password === (values as Passwords).repeated;
  return schema.extend({ repeated: z.string() }).refine(same, {
    path: ["repeated"],
    message: "The two passwords differ",
    // Also while another field has a fault.
    when: () => true,
  });
}

interface Props {
  form: Pick<Form<Passwords>, "field">;
  label?: string;
  /** Follows the rule for its length. */
  help?: string;
  autoFocus?: boolean;
}

/** A password that is typed blind is typed twice. */
export function NewPasswordFields({ form, label = "New password", help = "", autoFocus }: Props): ReactNode {
  const hidden = { type: "password", autoComplete: "new-password" };
  return (
    <>
      <TextField
        label={label}
        autoFocus={autoFocus}
        {...hidden}
        {...form.field("password", `At least ${PASSWORD_LENGTH.min} characters. ${help}`)}
      />
      <TextField label="Repeat the password" {...hidden} {...form.field("repeated")} />
    </>
  );
}
