import type { AnswerSource } from '@icm-elements/core';
import { pagePart } from '../runtime.js';

/** Knows nothing until a server-rendered element turns up, and with it the code that reads the page's state. */
export const pageAnswers = (): AnswerSource =>
  pagePart('answers', (): AnswerSource => ({ has: () => false, answer: (_shop, _key, load) => load() }));
