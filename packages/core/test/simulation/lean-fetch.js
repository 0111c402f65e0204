import { Agent, request } from 'node:http';

const agent = new Agent({ keepAlive: true });

/** As much of `fetch` as core uses. Node's own would take most of a simulation's time. */
export function leanFetch(url, init) {
  return new Promise((resolve, reject) => {
    const body = init.body && String(init.body);
    const sent = request(url, { agent, method: init.method, headers: init.headers }, (response) => {
      const { statusCode: status, headers } = response;
      let text = '';
      response.setEncoding('utf8').on('data', (chunk) => (text += chunk));
      response.on('error', reject).on('end', () => {
        resolve({ status, ok: status < 300, headers: { get: (name) => headers[name] ?? null }, text: () => text });
      });
    });
    // The server has closed an idle connection, and has seen nothing.
    sent.on('error', (error) => (sent.reusedSocket ? resolve(leanFetch(url, init)) : reject(error))).end(body);
  });
}
