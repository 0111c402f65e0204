import { attributeOf, parseSettings, type SettingName } from '@icm-elements/core';
import { logOnce } from '../report.js';

/** `de-DE` means `de_DE`, and a URL the same with or without its last slash. */
function meaningOf(name: SettingName, text: string): unknown {
  try {
    return parseSettings({ url: 'https://shop.example', channel: '-', [name]: text }, document.baseURI)[name];
  } catch {
    return text;
  }
}

export function warnOfConflict(name: SettingName, held: string, wanted: string, isChanged: boolean): void {
  if (meaningOf(name, held) === meaningOf(name, wanted)) return;
  const attribute = attributeOf(name);
  const outcome = isChanged
    ? `was "${held}", and configure() has made it "${wanted}" for the whole page`
    : `stays "${held}", though another copy of the kit asks for "${wanted}"`;
  logOnce(
    'warn',
    `Conflicting settings: ${attribute} ${outcome}. Agree on one value, or put <icm-shop ${attribute}="${wanted}"> round the part that differs.`,
  );
}
