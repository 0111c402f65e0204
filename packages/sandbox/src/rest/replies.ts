export interface Feedback {
  code: string;
  message: string;
  status?: string;
  paths?: string[];
  parameters?: Record<string, string | string[]>;
  causes?: Feedback[];
}

export const plain = (status: number, text: string): Response =>
  new Response(text, { status, headers: { 'content-type': 'text/plain' } });

export const refusal = (status: number, ...errors: Feedback[]): Response =>
  Response.json({ errors: errors.map((error) => ({ ...error, status: String(status) })) }, { status });

/** How a classic resource refuses: with its reasons in headers. */
export function badRequest(key: string, kind?: 'missing' | 'invalid', fields: string[] = []): Response {
  const response = plain(400, 'Bad Request');
  response.headers.set('error-key', key);
  if (kind) response.headers.set('error-type', `error-${kind}-attributes`);
  if (kind) response.headers.set(`error-${kind}-attributes`, fields.join());
  return response;
}

/** ICM leaves an empty list out. */
export const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length ? items : undefined);

export const collection = (elements: object[]): object => ({
  type: 'ResourceCollection',
  elements: unlessEmpty(elements),
});
