/** The status that an error carries, on itself or on its `response`, as HTTP clients have it. */
function statusOf(error: unknown): number {
  const { status, response } = Object(error) as { status?: unknown; response?: { status?: unknown } };
  return Number(status ?? response?.status);
}

/** Whether an error is the server's answer, such as a 404 or a redirect, and so no reason to ask again. */
export const isAnswer = (error: unknown): boolean => statusOf(error) >= 300 && statusOf(error) < 500;

/** Whether it says that a value is gone or forbidden. A timeout and a rate limit say nothing of the value. */
export const isRefusal = (error: unknown): boolean =>
  isAnswer(error) && ![408, 429].includes(statusOf(error));
