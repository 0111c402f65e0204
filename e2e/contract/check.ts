import type { Answer, Exchange } from '../../packages/sandbox/src/http/exchanges.js';
import { type Content, findOperation, mediaTypesOf, type Operation } from './operations.js';

export type { Exchange };

/** A test of the sandbox sends it with a request that breaks the contract on purpose. */
const ON_PURPOSE = 'x-breaks-contract';

const FORM = 'application/x-www-form-urlencoded';

function bodyProblems({ schemas }: Operation, content: Content | undefined, contentType = '', body: string): string[] {
  if (!content) return ['body is not listed'];
  const type = contentType.split(';')[0]!;
  const { schema } = content[type] ?? content['*/*'] ?? {};
  if (!content[type] && !content['*/*']) return [`media type ${type} is not listed`];
  if (!schema) return [];
  if (type === FORM) return schemas.text.problems(schema, Object.fromEntries(new URLSearchParams(body)));
  if (!type.endsWith('json')) return [];
  let value: unknown;
  try {
    value = JSON.parse(body);
  } catch {
    return ['body is not JSON'];
  }
  return schemas.json.problems(schema, value);
}

function queryProblems({ parameters = [], schemas }: Operation, url: string): string[] {
  const query = new URLSearchParams(url.split('?')[1]);
  const listed = parameters.filter((parameter) => parameter.in === 'query');
  const unknown = [...new Set(query.keys())].filter((key) => !listed.some(({ name }) => name === key));
  return [
    ...unknown.map((name) => `?${name} is not listed`),
    ...listed.flatMap(({ name, required, explode = true, schema }) => {
      const values = query.getAll(name);
      if (!values.length) return required ? `?${name} is missing` : [];
      const items = schema.items && !explode ? values.flatMap((value) => value.split(',')) : values;
      if (!schema.items && values.length > 1) return `?${name} is repeated`;
      return items.flatMap((item) =>
        schemas.text.problems(schema.items ?? schema, item).map((text) => `?${name}${text.replace(/^\//, '')}`),
      );
    }),
  ];
}

function requestProblems(operation: Operation, { url, headers, body }: Exchange['request']): string[] {
  const { accept = '*/*' } = headers;
  const offered = mediaTypesOf(operation);
  // A versioned type must be named: anything vaguer reaches an older API.
  const isAccepted = (type: string): boolean =>
    type === '*/*' || accept.includes(type) || (accept.includes('*/*') && !type.includes('/vnd.'));
  return [
    ...(offered.length && !offered.some(isAccepted) ? [`Accept ${accept} is not listed`] : []),
    ...queryProblems(operation, url),
    ...(body ? bodyProblems(operation, operation.requestBody?.content, headers['content-type'], body) : []),
  ];
}

function answerProblems(operation: Operation, { status, headers, body }: Answer): string[] {
  const listed = operation.responses[status] ?? operation.responses.default;
  if (!listed) return ['status is not listed'];
  if (!body) return listed.content && status !== 204 ? ['body is missing'] : [];
  // The files say nothing of the text with which a classic resource refuses.
  if (!listed.content && status >= 400 && headers['content-type'] === 'text/plain') return [];
  return bodyProblems(operation, listed.content, headers['content-type'], body);
}

/** ICM's CORS filter answers these before any resource, and always with 200. */
function preflightFindings(operations: Operation[], segments: string[], answer: Answer | undefined): string[] {
  const name = `OPTIONS ${segments.join('/')}`;
  const isListed = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].some((method) =>
    findOperation(operations, method, segments, ''),
  );
  if (!isListed) return [`${name} request: path is not listed`];
  return answer && answer.status !== 200 ? [`${name} ${answer.status}: status is not listed`] : [];
}

/**
 * How an exchange departs from the specifications: lines such as `GET products/{} 200: /sku must be string`.
 * A request is checked even where a fault answered it.
 */
export function findingsOf(operations: Operation[], { request, segments, answer }: Exchange): string[] {
  const { method, headers } = request;
  if (request.method === 'OPTIONS') return preflightFindings(operations, segments, answer);
  const operation = findOperation(operations, method, segments, headers.accept ?? '');
  const name = operation?.name ?? `${method} ${segments.join('/')}`;
  const ofRequest = operation ? requestProblems(operation, request) : ['operation is not listed'];

  if (headers[ON_PURPOSE]) {
    if (!ofRequest.length) return [`${name} request: marked as a breach, but keeps the contract`];
    return answer && answer.status < 400 ? [`${name} ${answer.status}: a breach was not refused`] : [];
  }
  const ofAnswer = operation && answer ? answerProblems(operation, answer) : [];
  return [
    ...ofRequest.map((problem) => `${name} request: ${problem}`),
    ...ofAnswer.map((problem) => `${name} ${answer!.status}: ${problem}`),
  ];
}
