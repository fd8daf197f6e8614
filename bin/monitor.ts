import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { collectDefaultMetrics, Gauge } from 'prom-client';
import type { Metrics } from '../jobs/metrics.ts';
import type { Link } from '../jobs/queues.ts';
import type { Logger } from '../src/log.ts';
import { messageOf, SetupError } from '../src/setup-error.ts';

export interface MonitorSetup {
  host: string;
  port?: number;
  defaultPort: number;
  /** Why the process cannot do its work now, if it cannot. */
  problem(): string | undefined;
  metrics: Metrics;
  link: Link;
  log: Logger;
}

/** Serves `/health` and `/metrics`, and returns the function that stops. */
export async function serveMonitor({
  host,
  port,
  defaultPort,
  problem,
  metrics,
  link,
  log,
}: MonitorSetup): Promise<() => void> {
  const { registry } = metrics;
  collectDefaultMetrics({ register: registry });
  new Gauge({
    name: 'gocoach_queue_jobs',
    help: 'Jobs that are waiting, running or due for another try',
    labelNames: ['queue'],
    registers: [registry],
    async collect() {
      // During an outage the sizes are unknown, and the other metrics are needed all the more.
      const sizes = await Promise.all(
        link.opened().map(async (queue) => [queue.name, await queue.size()] as const),
      ).catch(() => []);
      this.reset();
      for (const [queue, size] of sizes) this.set({ queue }, size);
    },
  });

  async function respond(path: string | undefined): Promise<[status: number, type: string, body: string]> {
    if (path === '/metrics') return [200, registry.contentType, await registry.metrics()];
    if (path !== '/health') return [404, 'text/plain', 'There are /health and /metrics.\n'];
    const cause =
      problem() ??
      (await link.runs.size().then(
        () => undefined,
        (error) => `the queue does not answer: ${messageOf(error)}`,
      ));
    return [cause ? 503 : 200, 'application/json', `${JSON.stringify({ ok: !cause, cause })}\n`];
  }

  const server = createServer(async (request, response) => {
    const [status, type, body] = await respond(request.url?.split('?')[0]);
    response.writeHead(status, { 'content-type': type }).end(body);
  });
  try {
    await once(server.listen(port ?? defaultPort, host), 'listening');
    log.info({ host, port: (server.address() as AddressInfo).port }, 'serving /health and /metrics');
  } catch (error) {
    const advice = `Cannot serve /health and /metrics (${messageOf(error)}). Change GOCOACH_MONITOR_HOST or GOCOACH_MONITOR_PORT, or set the port to off.`;
    // A second worker on one machine finds the default port taken, and should start all the same.
    if (port !== undefined || (error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw new SetupError(advice);
    log.warn(advice);
  }
  return () => server.close().closeAllConnections();
}
