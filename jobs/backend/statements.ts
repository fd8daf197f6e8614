import { type PGlite, parse, protocol } from '@electric-sql/pglite';
import type { Query } from '../../src/store/embedded.ts';

const { serialize } = protocol;

interface Statement {
  name: string;
  parameterTypes: number[];
}

/**
 * Like `db.query`, which parses and plans its text on every call, and enters Postgres six times to do so. A run
 * makes some thirty queries out of a few fixed texts, so each text is prepared once and then sent as one message.
 */
export function preparedQuery(db: PGlite): Query {
  const statements = new Map<string, Statement>();
  const send = async (...messages: Uint8Array[]) =>
    (await db.execProtocol(Buffer.concat([...messages, serialize.sync()]))).messages;

  async function prepare(text: string): Promise<Statement> {
    const name = `statement${statements.size}`;
    const described = await send(serialize.parse({ name, text }), serialize.describe({ type: 'S', name }));
    const statement = { name, parameterTypes: parse.parseDescribeStatementResults(described) };
    statements.set(text, statement);
    return statement;
  }

  return <Row>(text: string, given: readonly unknown[]) =>
    db.runExclusive(async () => {
      const { name, parameterTypes } = statements.get(text) ?? (await prepare(text));
      const values = given.map((value, index) =>
        value == null ? null : (db.serializers[parameterTypes[index]] ?? String)(value),
      );
      const answer = await send(
        serialize.bind({ statement: name, values }),
        serialize.describe({ type: 'P' }),
        serialize.execute({}),
      );
      const [{ rows, affectedRows = 0 }] = parse.parseResults(answer, db.parsers);
      return { rows: rows as Row[], affectedRows };
    });
}
