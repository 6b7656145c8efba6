import Alert from "@mui/material/Alert";
import Button from "@mui/material/Button";
import Skeleton from "@mui/material/Skeleton";
import { type ReactNode, useEffect, useState } from "react";
import { decodeUtf8 } from "@/lib/dump/encodings/line-decoder";
import { sourceText } from "@/lib/dump/source-text";

/** A loose file is stored as it came, so it need not be UTF-8. */
function decode(bytes: Uint8Array): string {
  return sourceText(bytes, (plain) => decodeUtf8(plain) ?? new TextDecoder("windows-1252").decode(plain)).replace(
    /\r?\n\x1a?$/,
    "",
  );
}

/** Asking again would give the same answer. */
class Damage extends Error {}

async function failureOf(response: Response): Promise<Error> {
  // A proxy answers with a page of its own.
  const { code, detail } = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
  return code === "DAMAGED_PACKAGE" ? new Damage(detail) : new Error(detail);
}

async function fetchText(href: string, signal: AbortSignal): Promise<string> {
  if (href === "") return "";
  const response = await fetch(href, { signal }).catch(() => {
    throw new Error("The server did not answer.");
  });
  if (!response.ok) throw await failureOf(response);
  return decode(new Uint8Array(await response.arrayBuffer()));
}

/** Loads files as text; an empty address gives an empty text. `standIn` is what to show until then, or on failure. */
export function useTexts(...hrefs: string[]): { texts: string[] | undefined; standIn: ReactNode } {
  const [attempt, setAttempt] = useState(0);
  const key = [attempt, ...hrefs].join("\n");
  const [loaded, setLoaded] = useState<{ key: string; texts?: string[]; failure?: Error }>();
  useEffect(() => {
    const controller = new AbortController();
    Promise.all(
      key
        .split("\n")
        .slice(1)
        .map((href) => fetchText(href, controller.signal)),
    ).then(
      (texts) => setLoaded({ key, texts }),
      (error: Error) => controller.signal.aborted || setLoaded({ key, failure: error }),
    );
    return () => controller.abort();
  }, [key]);

  if (loaded?.key !== key)
    return {
      texts: undefined,
      standIn: <Skeleton variant="rectangular" height={360} role="img" aria-label="Loading the text" />,
    };
  const retry = (
    <Button color="inherit" size="small" onClick={() => setAttempt(attempt + 1)}>
      Try again
    </Button>
  );
  const damaged = loaded.failure instanceof Damage;
  const standIn = !loaded.texts && (
    <Alert severity="error" action={!damaged && retry} sx={{ overflowWrap: "anywhere" }}>
      {damaged ? "The text is damaged, so it is not shown." : "The text could not be loaded."} {loaded.failure?.message}
    </Alert>
  );
  return { texts: loaded.texts, standIn };
}
