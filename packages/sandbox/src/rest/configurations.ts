import { definitionsWire } from '../basket/custom-fields.js';
import { MAX_LINES, MAX_QUANTITY } from '../basket/rules.js';
import { LOCALES } from '../locales.js';
import { CURRENCIES } from '../money.js';
import { routes } from './call.js';

export const configurationRoutes = routes().get('/configurations', ({ env: { switches, locale } }) => {
  const scalar = (value: number | boolean): unknown => (switches.stringNumbers ? String(value) : value);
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
        maxItemQuantity: scalar(MAX_QUANTITY),
        maxItemSize: scalar(MAX_LINES),
        addProductBehaviour: switches.addBehaviour === 'merge' ? 'MergeQuantities' : undefined,
      },
      captcha: { id: 'captcha', forgotPassword: switches.captcha !== 'off' },
      services: {
        id: 'services',
        [`ReCaptcha${switches.captcha === 'v2' ? 'V2' : 'V3'}ServiceDefinition`]: {
          runnable: scalar(switches.captcha !== 'off'),
          SiteKey: 'sandbox-key',
        },
      },
      customFieldDefinitions: definitionsWire(switches.customFields, locale),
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
