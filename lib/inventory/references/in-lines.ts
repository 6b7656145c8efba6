/** A loose file is stored as it came: with any line ends, or as cards without any. */
export function inLines(written: string): string {
  const text = written.includes("\r") || written.includes("\x85") ? written.replace(/\r\n?|\x85/g, "\n") : written;
  const first = text.indexOf("\n");
  const length = first < 0 ? text.length : first;
  return length > 80 && length % 80 === 0 && length >= text.length - 2 ? text.replace(/.{80}/g, "$&\n") : text;
}
