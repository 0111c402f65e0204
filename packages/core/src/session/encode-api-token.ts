import type { ApiToken } from './api-token.js';

export const encodeApiToken = (token: ApiToken): string => encodeURIComponent(JSON.stringify(token));
