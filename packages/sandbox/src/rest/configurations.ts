import { definitionsWire } from '../basket/custom-fields.js';
import { MAX_LINES, maxQuantity } from '../basket/rules.js';
import { LOCALES } from '../locales.js';
import { CURRENCIES } from '../money.js';
import { routes } from './call.js';

const BASKET_MINUTES = 28_800;
/** One spelling is from a real answer, and one from the reference. The third is not known. */
const ADD_BEHAVIOURS = { merge: 'MergeQuantities', 'new-line': 'Allow Repeats', refuse: undefined };

export const configurationRoutes = routes().get('/configurations', ({ env: { switches } }) => {
  const scalar = (value: number | boolean): unknown =>
    switches.groupedNumbers ? value.toLocaleString('en-US') : switches.stringNumbers ? String(value) : value;
  const { advancedVariations: advanced } = switches;
  return Response.json({
    data: {
      general: {
        id: 'general',
        defaultLocale: LOCALES[0],
        locales: LOCALES,
        defaultCurrency: CURRENCIES[0],
        currencies: CURRENCIES,
      },
      pricing: {
        id: 'pricing',
        priceType: 'net',
        defaultCustomerTypeForPriceDisplay: switches.priceDisplay === 'net' ? 'SMB' : 'PRIVATE',
        privateCustomerPriceDisplayType: 'gross',
        smbCustomerPriceDisplayType: 'net',
      },
      basket: {
        id: 'basket',
        maxItemQuantity: scalar(maxQuantity(switches)),
        maxItemSize: scalar(MAX_LINES),
        addProductBehaviour: ADD_BEHAVIOURS[switches.addBehaviour],
        expirationType: 'Time',
        lifetime: scalar(BASKET_MINUTES),
      },
      shipping: { id: 'shipping', multipleShipmentsSupported: switches.multipleShipments },
      captcha: { id: 'captcha', forgotPassword: switches.captcha !== 'off' },
      services: {
        id: 'services',
        [`ReCaptcha${switches.captcha === 'v2' ? 'V2' : 'V3'}ServiceDefinition`]: {
          runnable: scalar(switches.captcha !== 'off'),
          SiteKey: 'sandbox-key',
        },
      },
      customFieldDefinitions: definitionsWire(switches.customFields),
      preferences: {
        id: 'preferences',
        ChannelPreferences: {
          id: 'ChannelPreferences',
          EnableAdvancedVariationHandling: advanced === 'unset' ? undefined : scalar(advanced === 'true'),
        },
      },
    },
  });
});
