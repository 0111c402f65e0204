import { onClose } from './runtime.js';

/** A line to the other tabs. Nothing where storage is blocked: they catch up when the shopper returns to them. */
export function openChannel<Message>(name: string, hear: (message: Message) => void): BroadcastChannel | undefined {
  try {
    const channel = new BroadcastChannel(`icm-elements:${name}`);
    channel.onmessage = ({ data }: MessageEvent<Message>) => hear(data);
    onClose(() => (channel.onmessage = null));
    return channel;
  } catch {
    return undefined;
  }
}
