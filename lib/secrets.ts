const HIDDEN = "[hidden]";

const SECRET_FIELD = /cookie|authorization|passw|secret|token|api.?key|verifier|connectionString/i;
const SECRET_VARIABLES = ["DATABASE_URL", "PGPASSWORD", "PDS_OIDC_CLIENT_SECRET"];
/** To hide a shorter value would garble ordinary words. */
const SHORTEST_SECRET = 8;

/** Libraries quote addresses, headers and queries in their messages. The first group of each stays. */
const SECRET_TEXTS = [
  /\b(postgres(?:ql)?:\/\/)\S+/gi,
  /(:\/\/)[^\s/@]+(?=@)/g,
  /([?&](?:code|state|session_state|key)=)[^\s&"']+/gi,
  /\b((?:cookie|authorization)["']?: *)[^\n]+/gi,
  /\b(Bearer +)[\w.~+/=-]{16,}/gi,
  /((?:password|secret|token|api.?key|verifier)["']?(?:=|: *(?=["'])))(?:"[^"\n]*"|'[^'\n]*'|[^\s&;]+)/gi,
  /\b(pds_)[A-Za-z]{32,}/g,
];

export function withoutSecrets(text: string): string {
  let shown = text;
  for (const name of SECRET_VARIABLES) {
    const value = process.env[name] ?? "";
    if (value.length >= SHORTEST_SECRET && !value.startsWith("file:")) shown = shown.replaceAll(value, HIDDEN);
  }
  return SECRET_TEXTS.reduce((rest, pattern) => rest.replace(pattern, `$1${HIDDEN}`), shown);
}

/** A replacer for `JSON.stringify`. */
export function hideSecrets(field: string, value: unknown): unknown {
  if (SECRET_FIELD.test(field)) return HIDDEN;
  return typeof value === "string" ? withoutSecrets(value) : value;
}
