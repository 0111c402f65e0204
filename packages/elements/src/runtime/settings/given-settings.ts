import { mergeSettings, SETTING_NAMES, type SettingName, type SettingsInput } from '@icm-elements/core';
import { pagePart } from '../runtime.js';

type Texts = ReturnType<typeof mergeSettings>;

/** What the script tags and the calls of `configure` have said. */
interface GivenSettings {
  /** What each copy of the kit said last. */
  sources: Map<object, Texts>;
  /** What holds for the page. */
  values: Texts;
}

export const givenSettings = (): GivenSettings => pagePart('settings', () => ({ sources: new Map(), values: {} }));

/** Changing these is more likely a second team's doing than a shopper's choice. */
const SHOP_NAMES: SettingName[] = ['url', 'channel'];

/**
 * A copy's first word only fills gaps, so that it cannot turn the page over under the others. What it says differently
 * later is meant as a change. Features add up.
 */
export function giveSettings(source: object, input: SettingsInput): void {
  const { sources, values } = givenSettings();
  const [before, given] = [sources.get(source), mergeSettings(input)];
  const all = [...sources.set(source, given).values()];
  for (const name of SETTING_NAMES) {
    if (name === 'features') continue;
    const [held, wanted] = [values[name], given[name]];
    const isChange = Boolean(before) && wanted !== before![name];
    values[name] = (isChange ? wanted : held) ?? all.find((each) => each[name])?.[name];
    const mayConflict = !isChange || SHOP_NAMES.includes(name);
    if (mayConflict && held && wanted && held !== wanted)
      import('./conflicts.js').then(
        ({ warnOfConflict }) => warnOfConflict(name, held, wanted, isChange),
        () => {},
      );
  }
  values.features = [...new Set(all.flatMap(({ features }) => features?.match(/[^\s,]+/g) ?? []))].join();
}
