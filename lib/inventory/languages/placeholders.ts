/** `&X`, a scheduler's `%%X` or `?X`, and what installers and templates fill in: `<X>`, `@X@`, `{{x}}`, `${x}`. */
const PLACEHOLDER = /[&%<>{}[\]?!*]|@\w{1,64}@/;

/** Whether something has yet to be filled in before the text is a name. */
export function hasPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}
