import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

export interface RedisServer {
  url: string;
  password: string;
  signal(signal: NodeJS.Signals): void;
  /** As `kill -9`. What was written is still on disk. */
  kill(): Promise<void>;
  start(): Promise<void>;
  close(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A real server on loopback, set up as docker-compose.yml sets it up. */
export async function startRedis(): Promise<RedisServer> {
  const folder = mkdtempSync(join(tmpdir(), 'gocoach-redis-'));
  const port = await freePort();
  const password = 'redis-test-password';
  const options = { port, bind: '127.0.0.1', dir: folder, requirepass: password, appendonly: 'yes', save: '' };
  let child: ChildProcess | undefined;
  const killAtExit = () => child?.kill('SIGKILL');
  process.on('exit', killAtExit);

  const server: RedisServer = {
    url: `redis://:${password}@127.0.0.1:${port}`,
    password,
    signal: (signal) => child?.kill(signal),
    async kill() {
      if (child?.kill('SIGKILL')) await once(child, 'exit');
      child = undefined;
    },
    start: () =>
      new Promise((resolve, reject) => {
        let output = '';
        child = spawn(
          'redis-server',
          Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]),
        );
        child.on('exit', () => reject(new Error(`redis-server ended:\n${output}`)));
        child.stdout?.on('data', (data) => {
          output += data;
          if (output.includes('Ready to accept connections')) resolve();
        });
      }),
    async close() {
      await server.kill();
      process.off('exit', killAtExit);
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start();
  return server;
}
