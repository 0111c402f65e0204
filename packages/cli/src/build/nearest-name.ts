import { editDistance } from '@icm-elements/core';

/** A name's last words count as nearly the name, so that `price` finds `product-price`. */
export function nearestName(given: string, names: string[]): string {
  const remoteness = (name: string): number =>
    Math.min(editDistance(given, name), editDistance(given, name.replace(/^.*?-/, '')) + 0.5);
  return names.reduce((best, name) => (remoteness(name) < remoteness(best) ? name : best));
}
