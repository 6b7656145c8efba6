import type { reportFailure } from "@/lib/report-failure";

const asHtml = (text: string): string => text.replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** For a browser that the gate turns away. The console's own pages cannot be made without the database. */
export function problemPage({ title, detail, requestId = "" }: ReturnType<typeof reportFailure>): string {
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>${title} · PDS Console</title>
<main style="font: 1rem/1.5 system-ui, sans-serif; max-width: 36rem; margin: 4rem auto; padding: 0 1rem">
<h1>${title}</h1>
<p>${asHtml(detail)}</p>
<p>The server's log has this request under the id <code>${requestId}</code>.</p>
</main>
</html>`;
}
