/** What both stand-ins are built on: one loopback port for HTTP and WebSocket, with faults to order. */

import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { type WebSocket, WebSocketServer } from 'ws';

export interface Call {
  method: string;
  /** Decoded, without the query. */
  path: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Answer {
  status: number;
  /** An object is sent as JSON. */
  body?: object | string | Buffer;
  headers?: Record<string, string>;
}

export type Fault =
  /** 429, with the wait in seconds. */
  | { kind: 'rate-limit'; retryAfter: number }
  /** 500, with nothing done. */
  | { kind: 'error' }
  /** Nothing done, and no answer. */
  | { kind: 'silence' }
  /** Done, but the connection drops before the answer. */
  | { kind: 'lost-answer' };

export interface Faults {
  /** The next `times` calls whose `METHOD /path` matches meet `fault`. */
  inject(route: RegExp, fault: Fault, times?: number): void;
  /** Asked about every other call, until it is replaced. */
  setChaos(choose: ((route: string) => Fault | undefined) | undefined): void;
}

export interface Server extends Faults {
  /** `http://127.0.0.1:PORT` */
  origin: string;
  close(): Promise<void>;
}

/** A refusal, thrown from anywhere inside a handler. */
export class Refused extends Error {
  readonly answer: Answer;
  constructor(answer: Answer) {
    super(JSON.stringify(answer.body));
    this.answer = answer;
  }
}

export async function formData({ headers, body }: Call): Promise<FormData> {
  return new Response(body, { headers: { 'content-type': headers['content-type'] ?? '' } }).formData();
}

export async function serve(
  handle: (call: Call) => Promise<Answer>,
  onSocket: (socket: WebSocket) => void,
): Promise<Server> {
  const planned: { route: RegExp; fault: Fault; times: number }[] = [];
  let chaos: ((route: string) => Fault | undefined) | undefined;

  function faultFor(route: string): Fault | undefined {
    const plan = planned.find((candidate) => candidate.times > 0 && candidate.route.test(route));
    if (!plan) return chaos?.(route);
    plan.times--;
    return plan.fault;
  }

  async function answerTo(call: Call, fault: Fault | undefined): Promise<Answer> {
    if (fault?.kind === 'error') return { status: 500, body: 'upstream error' };
    if (fault?.kind === 'rate-limit') {
      const body = {
        ok: false,
        error: 'ratelimited',
        message: 'You are being rate limited.',
        retry_after: fault.retryAfter,
        global: false,
      };
      return { status: 429, body, headers: { 'retry-after': String(fault.retryAfter) } };
    }
    return handle(call).catch((error) => (error instanceof Refused ? error.answer : Promise.reject(error)));
  }

  const http = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const call = {
      method: request.method ?? '',
      path: decodeURIComponent((request.url ?? '').split('?')[0]),
      headers: request.headers,
      body,
    };
    const fault = faultFor(`${call.method} ${call.path}`);
    if (fault?.kind === 'silence') return;
    const answer = await answerTo(call, fault);
    if (fault?.kind === 'lost-answer') return void response.destroy();
    const isJson = typeof answer.body === 'object' && !Buffer.isBuffer(answer.body);
    response.writeHead(answer.status, { ...(isJson && { 'content-type': 'application/json' }), ...answer.headers });
    response.end(isJson ? JSON.stringify(answer.body) : answer.body);
  });
  const sockets = new WebSocketServer({ server: http });
  sockets.on('connection', (socket) => onSocket(socket.on('error', () => socket.terminate())));
  await once(http.listen(0, '127.0.0.1'), 'listening');

  return {
    origin: `http://127.0.0.1:${(http.address() as AddressInfo).port}`,
    inject: (route, fault, times = 1) => void planned.push({ route, fault, times }),
    setChaos(choose) {
      chaos = choose;
    },
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      http.closeAllConnections();
      await once(http.close(), 'close');
    },
  };
}
