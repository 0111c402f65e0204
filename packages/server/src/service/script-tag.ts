import { attributeOf, mergeSettings, type SettingsInput } from '@icm-elements/core';
import { attributesHtml } from '../escape.js';

/** @param deployUrl The folder that holds `icm-elements.js`. */
export function scriptTag(settings: SettingsInput, deployUrl: string): string {
  const data = Object.entries(mergeSettings(settings)).map(
    ([name, value]) => [`data-${attributeOf(name)}`, value] as const,
  );
  return `<script defer${attributesHtml([['src', `${deployUrl.replace(/\/+$/, '')}/icm-elements.js`], ...data])}></script>`;
}
