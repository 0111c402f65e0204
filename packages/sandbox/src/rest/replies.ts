export interface Feedback {
  code: string;
  message: string;
  status?: string;
  paths?: string[];
  parameters?: Record<string, string>;
  causes?: Feedback[];
}

export const plain = (status: number, text: string): Response =>
  new Response(text, { status, headers: { 'content-type': 'text/plain' } });

export const refusal = (status: number, ...errors: Feedback[]): Response =>
  Response.json({ errors: errors.map((error) => ({ ...error, status: String(status) })) }, { status });

/** ICM leaves an empty list out. */
export const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length ? items : undefined);

export const collection = (elements: object[]): object => ({
  type: 'ResourceCollection',
  elements: unlessEmpty(elements),
});
