/** How the browser and the command line both upload. */
import type { DetailedError, HttpRequest, HttpResponse } from "tus-js-client";

/** Whether waiting may help. A full disk stays full. */
const isPassing = (status: number): boolean =>
  [0, 408, 409, 423, 429].includes(status) || (status >= 500 && status !== 507);

/** The question how far an upload has come was answered by something that cannot know. */
class Unanswered extends Error {
  readonly response: HttpResponse;

  constructor(response: HttpResponse) {
    super(`The server answered ${response.getStatus()}`);
    this.response = response;
  }
}

function responseOf(error: Error): HttpResponse | null {
  const { causingError, originalResponse } = error as DetailedError;
  return causingError instanceof Unanswered ? causingError.response : originalResponse;
}

export const UPLOADS = "/api/v1/uploads";
export const UPLOAD_OPTIONS = {
  chunkSize: 64 * 1024 * 1024,
  /** About five minutes in all. The count starts again whenever bytes get through. */
  retryDelays: [0, 1000, 2000, ...Array<number>(100).fill(3000)],
  onShouldRetry: (error: DetailedError): boolean => isPassing(responseOf(error)?.getStatus() ?? 0),
  /** tus takes any refusal of a HEAD to mean that the upload is gone, a proxy's 502 too, and would begin a new one. */
  onAfterResponse: (request: HttpRequest, response: HttpResponse): void => {
    const status = response.getStatus();
    if (request.getMethod() === "HEAD" && (isPassing(status) || status === 401)) throw new Unanswered(response);
  },
};

export function explainUploadError(name: string, error: Error): string {
  const response = responseOf(error);
  const status = response?.getStatus() ?? 0;
  const body = response?.getBody() ?? "";
  const again = "the upload goes on from where it stopped.";
  if (status === 401) return `${name} was refused (401). Sign in again, or use a valid key: ${again}`;
  if (status === 0) return `${name} could not be read, or the server could not be reached. Try again: ${again}`;
  if (isPassing(status) && body === "") return `${name}: the server keeps answering ${status}. Try later: ${again}`;
  const problem = response?.getHeader("Content-Type")?.includes("problem+json") && body !== "";
  return `${name} was refused (${status}): ${problem ? JSON.parse(body).detail : body.slice(0, 300)}`;
}
