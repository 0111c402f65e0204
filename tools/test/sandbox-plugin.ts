import { type Sandbox, type SandboxOptions, startSandbox } from '@icm-elements/sandbox';
import type { TestRunnerPlugin } from '@web/test-runner';

interface SandboxCall {
  url: string;
  member: keyof Sandbox;
  args: unknown[];
}

/** Lets a test in the browser start a sandbox of its own and steer it. */
export function sandboxPlugin(): TestRunnerPlugin {
  const sandboxes = new Map<string, Sandbox>();
  return {
    name: 'sandbox',
    async executeCommand({ command, payload }): Promise<object | undefined> {
      if (command === 'start-sandbox') {
        const sandbox = await startSandbox(payload as SandboxOptions);
        sandboxes.set(sandbox.url, sandbox);
        return { url: sandbox.url, channel: sandbox.channel };
      }
      if (command !== 'call-sandbox') return undefined;
      const { url, member, args } = payload as SandboxCall;
      const sandbox = sandboxes.get(url)!;
      const value: unknown = Reflect.get(sandbox, member);
      return { result: typeof value === 'function' ? ((await value.apply(sandbox, args)) as unknown) : value };
    },
    async serverStop(): Promise<void> {
      await Promise.allSettled([...sandboxes.values()].map((sandbox) => sandbox.close()));
    },
  };
}
