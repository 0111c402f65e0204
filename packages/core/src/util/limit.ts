export type Limiter = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs at most `slots` tasks at a time, in the order given. */
export function limit(slots: number): Limiter {
  const waiting: (() => void)[] = [];
  return async (task) => {
    if (slots > 0) slots--;
    else await new Promise<void>((resume) => waiting.push(resume));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else slots++;
    }
  };
}
