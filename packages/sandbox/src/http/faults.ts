export interface Fault {
  /** The start of a resource, in whole segments. `*` is any one segment. All resources by default. */
  resource?: string;
  method?: string;
  /** How often it strikes. Until it is cleared by default. */
  times?: number;
  /** Milliseconds. On its own, it only slows the answer. */
  delay?: number;
  status?: number;
  body?: string;
  headers?: Record<string, string>;
  /** `drop` breaks the connection, `hang` never answers, and `lose-answer` acts first, then breaks it or sends `status`. */
  mode?: 'drop' | 'hang' | 'lose-answer';
}

const SEED = 1;

export class Faults {
  #faults: Fault[] = [];
  #random = SEED;

  add(fault: Fault): void {
    const { mode, status, delay } = fault;
    if (mode && !['drop', 'hang', 'lose-answer'].includes(mode))
      throw new Error(`A fault's mode must be drop, hang or lose-answer, not "${mode}".`);
    if (status !== undefined && !(status >= 200 && status <= 599))
      throw new Error(`A fault's status must be from 200 to 599, not ${status}.`);
    if (!mode && !status && !delay) throw new Error('A fault needs a status, a mode or a delay.');
    this.#faults.push({ ...fault });
  }

  clear(): void {
    this.#faults = [];
    this.#random = SEED;
  }

  /** The fault that strikes this request, if any: the first that was set and fits, or else one by chance. */
  take(method: string, segments: string[], rate: number): Fault | undefined {
    const fault = this.#faults.find(
      (each) =>
        each.times !== 0 &&
        (each.method?.toUpperCase() ?? method) === method &&
        (each.resource?.split('/') ?? []).every(
          (segment, index) => index < segments.length && [segments[index], '*'].includes(segment),
        ),
    );
    if (fault?.times) fault.times--;
    return fault ?? (rate && this.#next() < rate ? { status: 503 } : undefined);
  }

  /** A Lehmer generator, so that a run can be repeated. */
  #next(): number {
    this.#random = (this.#random * 48_271) % 0x7fffffff;
    return this.#random / 0x7fffffff;
  }
}
