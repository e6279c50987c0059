import { sql } from 'kysely';
import { StoreError } from './fault.js';
import { FORMAT_1 } from './format-1/index.js';
import type { Store } from './store.js';

/** The statements that lead to each format from the one before. Those of a released format never change. */
const MIGRATIONS: readonly (readonly string[])[] = [FORMAT_1];

export const FORMAT: number = MIGRATIONS.length;

/** Any number will do, as long as every process takes the same lock. */
const MIGRATION_LOCK = 1947;

export async function migrate(store: Store): Promise<void> {
  if ((await formatOf(store)) === FORMAT) return;
  await store.transaction(async (locked) => {
    const { db, engine } = locked;
    if (engine === 'postgres') await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(db);
    // Another process may have migrated while this one waited.
    const format = await formatOf(locked);
    if (format === 0) await refuseUnsuitable(locked);
    for (const statement of MIGRATIONS.slice(format).flat()) await sql.raw(statement).execute(db);
    await db.deleteFrom('format').execute();
    await db.insertInto('format').values({ version: FORMAT }).execute();
  });
}

async function refuseUnsuitable({ db, engine }: Store): Promise<void> {
  const [sign, fix] =
    engine === 'sqlite'
      ? [sql`select 1 from sqlite_master`, 'holds the tables of another program: set DATABASE_URL to a new file']
      : [
          sql`select 1 where current_setting('server_encoding') not in ('UTF8', 'SQL_ASCII')`,
          'cannot hold signs such as ≥: make one with createdb --encoding UTF8 --template template0',
        ];
  if ((await sign.execute(db)).rows.length > 0) throw new StoreError(`The database ${fix}.`);
}

/** An empty database has format 0. */
async function formatOf({ db, engine }: Store): Promise<number> {
  const findTable =
    engine === 'sqlite'
      ? sql`select 1 from sqlite_master where name = 'format'`
      : sql`select 1 from pg_tables where schemaname = current_schema() and tablename = 'format'`;
  if ((await findTable.execute(db)).rows.length === 0) return 0;
  const { version } = await db.selectFrom('format').select('version').executeTakeFirstOrThrow();
  if (version <= FORMAT) return version;
  throw new StoreError(
    `The database has format ${version}, and this simplex-tutor knows only up to ${FORMAT}: upgrade simplex-tutor.`,
  );
}
