import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import { openService, textOf } from './helpers.js';
import { clientOf, HTML, openProxy, PAGE } from './proxy-helpers.js';

const echo = (request, response) => request.pipe(response);
const message = (line, ...headers) =>
  `${[line, 'Host: a.example', 'Connection: close', ...headers].join('\r\n')}\r\n\r\n`;
const WEBSOCKET = { connection: 'Upgrade', upgrade: 'websocket' };

test('it adds itself to Via, and keeps back what concerns one connection', async (t) => {
  const hop = { connection: 'x-hop', 'x-hop': '1', via: '1.1 cdn' };
  const { get, raw, site } = await openProxy(t, ({ url }, response) =>
    response.writeHead(200, { ...HTML, ...hop }).end(url === '/page' ? PAGE : 'text'),
  );
  for (const path of ['/page', '/other']) {
    const answer = await get(path, { headers: hop });
    for (const { headers } of [answer, site.requests.at(-1)])
      assert.deepEqual([headers.via, headers['x-hop']], ['1.1 cdn, 1.1 icm-elements', undefined]);
  }
  assert.match(await raw('GET / HTTP/1.0\r\n\r\n'), /\r\n\r\ntext$/);
  assert.equal(site.requests.at(-1).headers.via, '1.0 icm-elements');
});

test('each form of request goes on, or is told why not', async (t) => {
  const { raw, site } = await openProxy(t, ({ url, headers }, response) =>
    response.end(`${url} ${headers['max-forwards']} ${headers['content-length']}`),
  );
  for (const [request, status, seen] of [
    [message('OPTIONS * HTTP/1.1', 'Max-Forwards: 3'), 200, '* 2 undefined'],
    [message('GET / HTTP/1.1', 'Max-Forwards: 0'), 200, '/ 0 undefined'],
    [message('GET http://a.example/b?c HTTP/1.1'), 200, '/b?c undefined undefined'],
    [message('POST / HTTP/1.1'), 200, '/ undefined 0'],
    [message('OPTIONS / HTTP/1.1', 'Max-Forwards: 0'), 200],
    [message('TRACE / HTTP/1.1', 'Max-Forwards: 0'), 501],
    [message(`CONNECT ${new URL(site.url).host} HTTP/1.1`), 501],
    [message('GET / HTTP/1.1', 'Host: b.example'), 400],
    [message('GET / HTTP/1.1').replace('a.example', 'a.example/b'), 400],
    [`${message('POST / HTTP/1.1', 'Transfer-Encoding: gzip, chunked')}0\r\n\r\n`, 501],
  ]) {
    site.requests.length = 0;
    const answer = await raw(request);
    assert.deepEqual([request, Number(answer.split(' ')[1]), site.requests.length], [request, status, seen ? 1 : 0]);
    if (seen) assert.equal(answer.split('\r\n\r\n')[1], seen);
  }
});

test('a site that leads back to the proxy ends in a 508', async (t) => {
  const opened = await openProxy(t, async ({ headers }, response) =>
    response.writeHead((await opened.get('/', { headers: { via: headers.via } })).status).end(),
  );
  assert.equal((await opened.get('/')).status, 508);
});

test('an offer to upgrade is declined if it is for HTTP/2 or has a body', async (t) => {
  const { get, site } = await openProxy(t, (request, response) =>
    request.method === 'GET' ? response.writeHead(200, HTML).end(PAGE) : echo(request, response),
  );
  const h2c = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': 'AAMAAABk' };
  const body = 'a'.repeat(200_000);
  for (const headers of [h2c, { ...h2c, 'transfer-encoding': 'chunked' }, WEBSOCKET])
    assert.equal(String((await get('/', { method: 'POST', headers, body })).body), body);
  for (const [path, init] of [['/'], ['/_icm/render', { method: 'POST', body: PAGE }]])
    assert.equal(textOf(String((await get(path, { headers: h2c, ...init })).body)), '$79.00');
  assert.deepEqual(
    site.requests.filter(({ headers }) => headers.upgrade || headers['http2-settings']),
    [],
  );
  // These two are offered, and not taken up.
  assert.equal(textOf(String((await get('/', { headers: WEBSOCKET })).body)), '$79.00');
  assert.equal(String((await get('/_icm/healthz', { headers: WEBSOCKET })).body), 'ok\n');
});

test('a tunnel carries early bytes and ends with either side, and a dead site is a 502', async (t) => {
  const { get, start, site } = await openProxy(t, echo);
  site.server.on('upgrade', (_, socket) =>
    socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\nhello'),
  );
  const reached = once(site.server, 'upgrade');
  const [{ headers }, socket, head] = await once(start('/', { headers: WEBSOCKET }).end(), 'upgrade');
  const [, other] = await reached;
  assert.deepEqual([headers.upgrade, headers.via], ['websocket', '1.1 icm-elements']);
  assert.equal(String(head.length ? head : await once(socket, 'data')), 'hello');
  socket.end('bye');
  assert.equal(await text(other), 'bye');
  site.server.close().closeAllConnections();
  assert.equal((await get('/', { headers: WEBSOCKET })).status, 502);
});

test('an answer to an unfinished upload arrives, though the site hangs up', async (t) => {
  // On a thread of its own, so that it hangs up while the proxy writes.
  const site = new Worker(
    `import('node:net').then(async ({ createServer }) => {
      const { parentPort } = await import('node:worker_threads');
      const server = createServer((socket) => socket.on('error', () => {}).once('data', () =>
        socket.write('HTTP/1.1 413 Content Too Large\\r\\nContent-Length: 7\\r\\n\\r\\nToo big', () => socket.destroy())));
      server.listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));
    });`,
    { eval: true },
  );
  t.after(() => site.terminate());
  const { service } = await openService(t, { upstream: `http://127.0.0.1:${await once(site, 'message')}` });
  const body = Buffer.alloc(20_000_000);
  for (let round = 0; round < 10; round++) {
    const { status, body: answer } = await clientOf(service.url).get('/', { method: 'POST', body });
    assert.deepEqual([status, String(answer)], [413, 'Too big']);
    // Many clients read nothing until they have sent it all.
    const socket = connect({ port: new URL(service.url).port, host: '127.0.0.1', allowHalfOpen: true });
    socket.write(message('POST / HTTP/1.1', `Content-Length: ${body.length}`));
    assert.ifError(await new Promise((sent) => socket.write(body, sent)));
    assert.match(await text(socket), /^HTTP\/1.1 413 [^]*Too big$/);
  }
});

test('after an early answer the upload goes on or is dropped, and the connection serves again', async (t) => {
  let received;
  const { raw } = await openProxy(t, (request, response) => {
    if (request.url === '/202') received = buffer(request);
    response.writeHead(Number(request.url.slice(1))).end();
  });
  const body = 'a'.repeat(10_000_000);
  const upload = (status) => `PUT /${status} HTTP/1.1\r\nHost: a\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
  const answers = await raw(upload(202) + upload(413) + message('GET /200 HTTP/1.1'));
  assert.deepEqual(answers.match(/(?<=HTTP\/1.1 )\d+/g), ['202', '413', '200']);
  assert.equal((await received).length, body.length);
});

test('a request’s headers keep their bytes', async (t) => {
  const { raw, site } = await openProxy(t, echo);
  for (const more of [[], ['Expect: 100-continue']]) {
    await raw(`${message('POST / HTTP/1.1', 'Cookie: a=\xc3\xbc', 'Content-Length: 1', ...more)}a`);
    assert.equal(site.requests.pop().headers.cookie, 'a=\xc3\xbc');
  }
});

test('the site says whether a body is welcome', async (t) => {
  const { start, site } = await openProxy(t, echo);
  site.server.on('checkContinue', (request, response) => {
    if (request.url === '/no') return response.writeHead(401).end();
    if (request.url === '/yes') response.writeContinue();
    echo(request, response);
  });
  for (const [path, expected] of [
    ['/no', [401, 0, '']],
    ['/yes', [200, 1, 'body']],
    ['/silent', [200, 1, 'body']],
    ['/_icm/render', [200, 1, 'body']],
  ]) {
    let asked = 0;
    const request = start(path, { method: 'POST', headers: { expect: '100-continue', 'content-length': 4 } });
    request.on('continue', () => ++asked && request.end('body'));
    const [response] = await once(request, 'response');
    assert.deepEqual([response.statusCode, asked, await text(response)], expected);
  }
});

test('early hints and trailers pass, but not to HTTP/1.0', async (t) => {
  const { start, raw, site } = await openProxy(t, async (request, response) => {
    await buffer(request);
    response.writeEarlyHints({ link: `<${site.url}/a.css>; rel=preload` });
    response.writeHead(200, { trailer: 'x-sum' }).addTrailers({ 'x-sum': request.trailers['x-sum'] ?? '0' });
    response.end('text');
  });
  const request = start('/', { method: 'POST', headers: { 'transfer-encoding': 'chunked' } });
  request.addTrailers({ 'x-sum': '7' });
  const [[hints], [response]] = await Promise.all([once(request.end('a'), 'information'), once(request, 'response')]);
  assert.deepEqual([hints.statusCode, hints.headers.link], [103, '</a.css>; rel=preload']);
  assert.deepEqual(
    [await text(response), response.headers.trailer, response.trailers['x-sum']],
    ['text', 'x-sum', '7'],
  );
  assert.match(await raw('GET / HTTP/1.0\r\n\r\n'), /^HTTP\/1.1 200 [^]*\r\n\r\ntext$/);
});

test('headers keep their bytes, however long', async (t) => {
  const name = Buffer.from('inline; filename="Größe 表.html"').toString('latin1');
  const long = 'a'.repeat(30_000);
  const { get } = await openProxy(t, ({ socket, url }) =>
    socket.end(
      `HTTP/1.1 200 OK\r\nContent-Length: ${PAGE.length}\r\nContent-Type: text${url}\r\nContent-Disposition: ${name}\r\nX-Long: ${long}\r\n\r\n${PAGE}`,
      'latin1',
    ),
  );
  for (const path of ['/plain', '/html']) {
    const { headers } = await get(path);
    assert.deepEqual([headers['content-disposition'], headers['x-long'], 'date' in headers], [name, long, true]);
  }
});

test('a broken answer is a 502, and never passes for a whole one', async (t) => {
  const answers = {
    '/garbage': 'Hello',
    '/nothing': '',
    '/switched': 'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: h2c\r\n\r\n',
    '/status': 'HTTP/1.1 099 Odd\r\n\r\n',
    '/coded': 'HTTP/1.1 200 OK\r\nTransfer-Encoding: gzip, chunked\r\n\r\n0\r\n\r\n',
    '/half-page': `HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nContent-Length: 999\r\n\r\n${PAGE}`,
  };
  const half = 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n';
  const { get } = await openProxy(t, ({ socket, url }) => socket.end(answers[url] ?? half));
  for (const path of Object.keys(answers)) assert.deepEqual([path, (await get(path)).status], [path, 502]);
  await assert.rejects(get('/half-file'), { code: 'ECONNRESET' });
});

test('a silent site is a 504, but a stream may pause', async (t) => {
  let stream;
  const { get, start } = await openProxy(
    t,
    ({ url }, response) => {
      if (url === '/half') response.writeHead(200, HTML).write(PAGE);
      if (url === '/events') (stream = response).write('first ');
    },
    { upstreamTimeout: 1000 },
  );
  const [events] = await once(start('/events').end(), 'response');
  for (const { status } of await Promise.all([get('/silent'), get('/half')])) assert.equal(status, 504);
  stream.end('last');
  assert.equal(await text(events), 'first last');
});

test('an idle connection that the site has closed fails no request, and repeats no POST', async (t) => {
  const used = new WeakSet();
  const { get, site } = await openProxy(t, ({ socket, url }, response) => {
    if (used.has(socket) || url === '/lost') return socket.destroy();
    used.add(socket);
    response.end();
  });
  for (const method of ['GET', 'GET', 'GET', 'POST']) assert.equal((await get('/', { method })).status, 200);
  assert.equal((await get('/lost', { method: 'POST' })).status, 502);
  assert.deepEqual(site.requests.map(({ method }) => method).join(), 'GET,GET,GET,GET,POST,POST');
});

test('a visitor who leaves frees the site', async (t) => {
  const { start, site, log } = await openProxy(t, () => {});
  for (const method of ['GET', 'POST']) {
    const request = start('/', { method }).on('error', () => {});
    request[method === 'GET' ? 'end' : 'write']('');
    const [, response] = await once(site.server, 'request');
    request.destroy();
    await once(response, 'close');
  }
  assert.deepEqual(
    log.filter(({ level }) => level !== 'info'),
    [],
  );
});
