/** Discord's gateway: identifying, heartbeats, events in sequence, and resuming with what was missed. */

import type { WebSocket } from 'ws';

export const BOT = { id: '900000000000000001', username: 'gocoach', discriminator: '0', avatar: null, bot: true };
export const APPLICATION_ID = '900000000000000002';
export const GUILD_ID = '700000000000000001';
export const CHANNEL_ID = '600000000000000001';
export const MANAGER_ROLE = '500000000000000001';

const PRIVILEGED_INTENTS = (1 << 1) | (1 << 8) | (1 << 15);
const KEPT_EVENTS = 500;

const GUILD = {
  id: GUILD_ID,
  name: 'Gophers',
  unavailable: false,
  owner_id: '1',
  roles: [
    { id: GUILD_ID, name: '@everyone', permissions: '3072', position: 0 },
    { id: MANAGER_ROLE, name: 'managers', permissions: '16', position: 1 },
  ],
  channels: [{ id: CHANNEL_ID, type: 0, name: 'go', permission_overwrites: [] }],
  members: [],
};

interface Session {
  socket?: WebSocket;
  shard: number;
  sequence: number;
  sent: { s: number; frame: string }[];
}

interface Identity {
  token: string;
  intents: number;
  shard?: [id: number, count: number];
}

export function createGateway(isToken: (token: string) => boolean, url: () => string, shards: number) {
  const shardOf = (guild = '0') => Number((BigInt(guild) >> 22n) % BigInt(shards));
  const sessions = new Map<string, Session>();
  let count = 0;

  function send(session: Session, t: string, d: object): void {
    const s = ++session.sequence;
    const frame = JSON.stringify({ op: 0, t, s, d });
    session.sent.push({ s, frame });
    if (session.sent.length > KEPT_EVENTS) session.sent.shift();
    session.socket?.send(frame);
  }

  function identify(socket: WebSocket, { token, intents, shard: [shard, shardCount] = [0, 1] }: Identity): void {
    if (!isToken(token)) socket.close(4004, 'Authentication failed');
    else if (intents & PRIVILEGED_INTENTS) socket.close(4014, 'Disallowed intents');
    else if (shardCount !== shards) socket.close(4011, 'Sharding required');
    else {
      const session = { socket, shard, sequence: 0, sent: [] };
      const id = `session-${++count}`;
      sessions.set(id, session);
      const guilds = shard === shardOf(GUILD_ID) ? [{ id: GUILD_ID, unavailable: true }] : [];
      send(session, 'READY', {
        v: 10,
        user: BOT,
        application: { id: APPLICATION_ID, flags: 0 },
        session_id: id,
        resume_gateway_url: url(),
        guilds,
      });
      if (guilds.length > 0) send(session, 'GUILD_CREATE', GUILD);
    }
  }

  function resume(socket: WebSocket, { session_id, seq }: { session_id: string; seq: number }): void {
    const session = sessions.get(session_id);
    if (!session) socket.send(JSON.stringify({ op: 9, d: false }));
    else {
      session.socket = socket;
      for (const { s, frame } of session.sent) if (s > seq) socket.send(frame);
      send(session, 'RESUMED', {});
    }
  }

  return {
    accept(socket: WebSocket): void {
      socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
      socket.on('message', (data) => {
        const { op, d } = JSON.parse(String(data));
        if (op === 1) socket.send(JSON.stringify({ op: 11 }));
        else if (op === 2) identify(socket, d);
        else if (op === 6) resume(socket, d);
      });
      socket.on('close', (code) => {
        for (const [id, session] of sessions) {
          if (session.socket !== socket) continue;
          session.socket = undefined;
          if (code === 1000) sessions.delete(id);
        }
      });
    },
    /** Every session of a server's shard gets its events. Direct messages go to shard 0. */
    dispatch(type: string, event: object): void {
      const shard = shardOf((event as { guild_id?: string }).guild_id);
      for (const session of sessions.values()) if (session.shard === shard) send(session, type, event);
    },
    reconnect(): void {
      for (const session of sessions.values()) {
        session.socket?.send(JSON.stringify({ op: 7, d: null }));
        session.socket = undefined;
      }
    },
    connections: () => [...sessions.values()].filter((session) => session.socket).length,
  };
}
