import type { Form } from "@/components/forms/use-form";
import type { DumpSettings } from "@/lib/extraction/settings/settings";

/** Settings while they are typed, when a number may be any text. */
export type SettingsValues = {
  [Key in keyof DumpSettings]: DumpSettings[Key] extends boolean ? boolean : string | DumpSettings[Key];
};

export type SettingsForm = Pick<Form<SettingsValues>, "values" | "set" | "field">;
