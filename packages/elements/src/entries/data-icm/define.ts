import { isServer } from 'lit';
import { runtime } from '../../runtime/runtime.js';
import { discoverElements } from '../discover.js';
import { upgrade } from './upgrade.js';

// After the importing module has run, which may set the page's settings.
if (!isServer && globalThis.document && !runtime().isGuest) queueMicrotask(() => discoverElements(() => {}, upgrade));
