import { definitionsWire } from '../basket/custom-fields.js';
import { MAX_LINES, maxQuantity } from '../basket/rules.js';
import { isApprovalInUse } from '../checkout/approval.js';
import { DELIVERY_DAYS } from '../checkout/delivery-dates.js';
import { LOCALES } from '../locales.js';
import { CURRENCIES, wireMoney } from '../money.js';
import { routes } from './call.js';

const BASKET_MINUTES = 28_800;
/** One spelling is from a real answer, and one from the reference. The third is not known. */
const ADD_BEHAVIOURS = { merge: 'MergeQuantities', 'new-line': 'Allow Repeats', refuse: undefined };

const APPROVED_TYPES = { none: undefined, SMB: ['SMB'], PRIVATE: ['PRIVATE'], both: ['PRIVATE', 'SMB'] };

const inEachCurrency = (cents: number): object[] | undefined =>
  cents ? CURRENCIES.map((currency) => wireMoney(cents, currency)) : undefined;

export const configurationRoutes = routes().get('/configurations', ({ env }) => {
  const { switches } = env;
  const scalar = (value: number | boolean): unknown =>
    switches.groupedNumbers ? value.toLocaleString('en-US') : switches.stringNumbers ? String(value) : value;
  const { advancedVariations: advanced } = switches;
  const deliveryFlags = {
    desiredDeliveryDate: switches.desiredDeliveryDate !== 'off',
    deliveryExcludeSaturday: !switches.weekendDelivery,
    deliveryExcludeSunday: !switches.weekendDelivery,
  };
  return Response.json({
    data: {
      general: {
        id: 'general',
        defaultLocale: LOCALES[0],
        locales: LOCALES,
        defaultCurrency: CURRENCIES[0],
        currencies: CURRENCIES,
        customerTypeForLoginApproval: APPROVED_TYPES[switches.loginApproval],
      },
      marketing: { id: 'marketing', newsletterSubscriptionEnabled: switches.newsletter },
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
        termsAndConditions: switches.termsAndConditions,
        acceleration: switches.acceleration,
        minTotalValue: inEachCurrency(switches.minOrderValue),
        maxTotalValue: inEachCurrency(switches.maxOrderValue),
        ...(switches.desiredDeliveryDate === 'basket' && deliveryFlags),
      },
      shipping: {
        id: 'shipping',
        multipleShipmentsSupported: switches.multipleShipments,
        messageToMerchant: switches.messageToMerchant,
        desiredDeliveryDaysMin: String(DELIVERY_DAYS.min),
        desiredDeliveryDaysMax: String(DELIVERY_DAYS.max),
        ...(switches.desiredDeliveryDate !== 'basket' && deliveryFlags),
      },
      recurringOrder: { id: 'recurringOrder', enabled: switches.recurringOrders },
      captcha: {
        id: 'captcha',
        forgotPassword: switches.captcha !== 'off',
        register: switches.captcha !== 'off',
        contactUs: switches.captcha !== 'off',
      },
      services: {
        id: 'services',
        OrderApprovalServiceDefinition: { runnable: scalar(isApprovalInUse(env)) },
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
