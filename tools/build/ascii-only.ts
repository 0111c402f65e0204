import type { Plugin } from 'rollup';
import { toAscii } from '../../packages/cli/src/build/to-ascii.js';

export const asciiOnly = (): Plugin => ({ name: 'ascii-only', renderChunk: toAscii });
