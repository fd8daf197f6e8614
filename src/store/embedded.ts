import type { Entry, Store } from './store.ts';

/** Runs one SQL statement with parameters. */
export type Query = <Row>(sql: string, values: readonly unknown[]) => Promise<{ rows: Row[]; affectedRows: number }>;

// The table is always qualified, because the queue shares this connection and owns its search path.
export const STORE_SCHEMA = `
CREATE TABLE IF NOT EXISTS public.records (
  key text COLLATE "C" PRIMARY KEY, value text NOT NULL, group_name text, expires_at double precision
);
CREATE INDEX IF NOT EXISTS records_by_group ON public.records (group_name, key) WHERE group_name IS NOT NULL;`;

const PAGE = 200;
const UPSERT = `INSERT INTO public.records AS old VALUES ($1, $2, $3, $4)
  ON CONFLICT (key) DO UPDATE SET value = $2, group_name = $3, expires_at = $4`;
const aliveAt = (parameter: string) => `(expires_at IS NULL OR expires_at > ${parameter})`;

interface Row {
  key: string;
  value: string;
  group_name: string | null;
  expires_at: number | null;
}

export function embeddedStore(query: Query): Store {
  const columns = (entry: Entry) => [entry.key, entry.value, entry.group ?? null, entry.expiresAt ?? null];
  const changed = async (sql: string, values: unknown[]) => (await query(sql, values)).affectedRows === 1;

  return {
    async get(key) {
      const sql = `SELECT value FROM public.records WHERE key = $1 AND ${aliveAt('$2')}`;
      return (await query<Row>(sql, [key, Date.now()])).rows[0]?.value;
    },
    put: async (entry) => void (await query(UPSERT, columns(entry))),
    delete: async (key) => void (await query('DELETE FROM public.records WHERE key = $1', [key])),
    swap(entry, expected) {
      const values = [...columns(entry), Date.now()];
      if (expected === undefined) return changed(`${UPSERT} WHERE old.expires_at <= $5`, values);
      const sql = `UPDATE public.records SET value = $2, group_name = $3, expires_at = $4
        WHERE key = $1 AND ${aliveAt('$5')} AND value = $6`;
      return changed(sql, [...values, expected]);
    },
    async *list(group) {
      const sql = `SELECT * FROM public.records WHERE key > $1 AND ${aliveAt('$2')}
        ${group === undefined ? '' : 'AND group_name = $3'} ORDER BY key LIMIT ${PAGE}`;
      for (let after = ''; ; ) {
        const { rows } = await query<Row>(sql, [after, Date.now(), ...(group === undefined ? [] : [group])]);
        for (const { key, value, group_name, expires_at } of rows) {
          yield {
            key,
            value,
            ...(group_name !== null && { group: group_name }),
            ...(expires_at !== null && { expiresAt: expires_at }),
          };
          after = key;
        }
        if (rows.length < PAGE) return;
      }
    },
  };
}

/** Reads already skip expired rows; this gives their space back. */
export async function deleteExpired(query: Query): Promise<void> {
  await query('DELETE FROM public.records WHERE expires_at <= $1', [Date.now()]);
}
