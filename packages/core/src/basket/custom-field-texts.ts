import type { Shop } from '../shop.js';
import type { Tracked } from '../util/tracked.js';
import type { CustomFieldTexts } from './custom-fields.js';

/** The configuration has the labels of the default locale only. Never rejects, since those will do. */
export const customFieldTexts = ({ anonymous: { catalog } }: Shop): Tracked<CustomFieldTexts> =>
  catalog.cached('custom field texts', () =>
    catalog.read<CustomFieldTexts>(['localizations'], { searchKeys: 'customfield.' }).catch(() => ({})),
  );
