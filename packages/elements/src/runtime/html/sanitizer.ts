import { type Code, needCode } from '../code.js';
import { refreshPage } from '../refresh.js';

const importSanitizer = (): Promise<typeof import('./sanitize.js')> => import('./sanitize.js');

export const holdsHtml = (text: string): boolean => /<[a-z/!]|&#?\w+;/i.test(text);

/** The page renders again once it has arrived. */
export const needSanitizer = (): Code<typeof import('./sanitize.js')> => needCode(importSanitizer, refreshPage);
