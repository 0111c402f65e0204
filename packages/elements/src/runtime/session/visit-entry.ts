import type { VisitStore } from '@icm-elements/core';
import { stored } from '../storage.js';

/** What the pages of one visit know of a cookie's holder. */
export const visitEntry = (cookieName: string): VisitStore => stored('localStorage', `visit:${cookieName}`);
