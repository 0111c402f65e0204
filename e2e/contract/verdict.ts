import { type Exchange, findingsOf } from './check.js';
import type { Operation } from './operations.js';

export interface Exemption {
  /** The whole of the findings that it excuses. */
  finding: RegExp;
  /** Narrows it to some exchanges, such as those under one switch. */
  when?(exchange: Exchange): boolean;
  /** Why the files are not the last word here. */
  evidence: string;
}

export interface Verdict<Given> {
  /** Each finding that nothing excuses, with the first exchange that shows it. */
  breaches: Map<string, Given>;
  /** The exemptions that excused nothing. */
  idle: Exemption[];
}

export function judge<Given extends Exchange>(
  operations: Operation[],
  exemptions: Exemption[],
  exchanges: Given[],
): Verdict<Given> {
  const breaches = new Map<string, Given>();
  const idle = new Set(exemptions);
  for (const exchange of exchanges) {
    for (const finding of findingsOf(operations, exchange)) {
      const excuse = exemptions.find(
        (each) => each.finding.exec(finding)?.[0] === finding && (each.when?.(exchange) ?? true),
      );
      if (excuse) idle.delete(excuse);
      else if (!breaches.has(finding)) breaches.set(finding, exchange);
    }
  }
  return { breaches, idle: [...idle] };
}
