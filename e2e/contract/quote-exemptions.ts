// As exemptions.ts, for quoting.
import type { Exemption } from './verdict.js';

export const QUOTE_EXEMPTIONS: Exemption[] = [
  {
    finding:
      /GET customers\/\{\}\/users\/\{\}\/(quotes|quoterequests(\/\{\}\/items)?) 200: \/elements\/\*\/(attributes|title|uri) is not listed/,
    evidence: 'The file leaves the kind of the elements open. The PWA reads them as links, with the id in their title.',
  },
  {
    finding:
      /(GET|PUT) customers\/\{\}\/users\/\{\}\/quote(request)?s\/\{\} 200: \/(creation|submitted|validFrom|validTo)Date must be string/,
    when: ({ switches }) => switches.quoteDates === 'number',
    evidence: 'The PWA reads them as epoch milliseconds.',
  },
  {
    finding: /POST baskets\/\{\}\/quotes 404: status is not listed/,
    when: ({ switches }) => !switches.basketQuotes,
    evidence: 'The resource came with 7.10.38, and the files describe the newest ICM.',
  },
];
