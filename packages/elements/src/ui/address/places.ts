import { listCountries, listRegions, type Place, type Shop, type Tracked, usesRegions } from '@icm-elements/core';
import type { ReactiveControllerHost } from 'lit';
import { Requests } from '../requests.js';

/** Countries whose forms need a region, by how often shops ship there. */
const LIKELY_WITH_REGIONS = ['US', 'CA', 'AU'];

const regionOf = (locale: string): string | undefined => /[-_]([A-Z]{2})\b/.exec(locale)?.[1];

/** A shop's countries and regions, for a form. */
export class Places {
  readonly #requests: Requests;

  constructor(host: ReactiveControllerHost) {
    this.#requests = new Requests(host);
  }

  countries({ anonymous }: Shop): Tracked<Place[]> {
    return this.#requests.get(anonymous, '', () => listCountries(anonymous));
  }

  /** Missing for a country whose addresses have none. */
  regions({ anonymous }: Shop, country: string | undefined): Tracked<Place[]> | undefined {
    return country && usesRegions(country)
      ? this.#requests.get(anonymous, country, () => listRegions(anonymous, country))
      : undefined;
  }

  /** The shop's, the browser's, or the only one. */
  likelyCountry(shop: Shop): string | undefined {
    const codes = this.#codes(shop);
    const likely = [regionOf(shop.locale), regionOf(navigator.language)];
    return codes.length === 1 ? codes[0] : likely.find((code) => codes.includes(code!));
  }

  /** The regions that autofill may want, since it fills the country in the same go. */
  likelyRegions(shop: Shop): Place[] {
    const likely = [...LIKELY_WITH_REGIONS, regionOf(navigator.language)];
    return this.#codes(shop).flatMap((code) => (likely.includes(code) && this.regions(shop, code)?.value) || []);
  }

  retry(): void {
    this.#requests.retry();
  }

  #codes(shop: Shop): string[] {
    return this.countries(shop).value?.map(({ code }) => code) ?? [];
  }
}
