/** `&X`, a scheduler's `%%X` or `?X`, and what installers and templates fill in: `<X>`, `@X@`, `{{x}}`, `${x}`, `XXXXXXXX`. */
const PLACEHOLDER = /[&%<>{}[\]?!*]|@\w{1,64}@|^(?:X{6,8}|Z{8})$/;

/** Whether something has yet to be filled in before the text is a name. */
export function hasPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}
