// A site may answer an upload before it has all of it, and hang up. Either connection could then lose that answer.
import type { Agent, IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';

type Done = (error?: NodeJS.ErrnoException | null) => void;

const LINGER_MS = 30_000;

const unlessHungUp =
  (done: Done): Done =>
  (error) =>
    done(['EPIPE', 'ECONNRESET'].includes(error?.code ?? '') ? null : error);

/** Node drops a socket at the first failed write, with the answer unread. These end when there is no more to read. */
export function readingToTheEnd(agent: Agent): Agent {
  const opener = agent as Agent & { createConnection(...parts: unknown[]): Duplex };
  const open = opener.createConnection.bind(agent);
  opener.createConnection = (...parts: unknown[]): Duplex => {
    const socket = open(...parts);
    const [write, writeMany] = [socket._write.bind(socket), socket._writev!.bind(socket)];
    socket._write = (chunk, encoding, done) => write(chunk, encoding, unlessHungUp(done));
    socket._writev = (chunks, done) => writeMany(chunks, unlessHungUp(done));
    return socket;
  };
  return agent;
}

/** To close while the visitor still sends would reset the connection. They get a while to finish, or to notice. */
export function closeGently(request: IncomingMessage): void {
  const { socket } = request;
  const destroySoon = socket.destroySoon.bind(socket);
  socket.destroySoon = () => {
    if (request.complete) return destroySoon();
    socket.end();
    setTimeout(() => socket.destroy(), LINGER_MS).unref();
  };
  request.once('end', () => Reflect.deleteProperty(socket, 'destroySoon'));
}
