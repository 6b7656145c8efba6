/** A string, a bracket, a comma, or a run of anything else. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},]|[^"[\]{},]+/g;

/** Reads `name: "A", size: [1,2]`, as `audit` stores an object. Nothing for any other text, such as a comment. */
export function storedFields(text: string): Record<string, unknown> | undefined {
  const pieces = [""];
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    if (token === "," && depth === 0) pieces.push("");
    else pieces[pieces.length - 1] += token;
  }
  if (pieces.join(",") !== text) return undefined;
  const fields: [string, unknown][] = [];
  for (const piece of pieces) {
    const [, key, json = ""] = /^ ?([a-z][\w-]*): (.+)$/s.exec(piece) ?? [];
    if (!key) return undefined;
    try {
      fields.push([key, json === "undefined" ? undefined : JSON.parse(json)]);
    } catch {
      return undefined;
    }
  }
  return Object.fromEntries(fields);
}
