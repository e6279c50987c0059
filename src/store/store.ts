import { fileURLToPath } from 'node:url';
import { type Dialect, Kysely, sql } from 'kysely';
import { DiskWatch, StoreError } from './fault.js';
import { migrate } from './migrate.js';
import type { Database } from './schema.js';

export type Engine = 'sqlite' | 'postgres';

/** An open database. The queries are the functions in `queries/`. */
export class Store {
  constructor(
    readonly db: Kysely<Database>,
    readonly engine: Engine,
    private readonly disk: DiskWatch,
  ) {}

  /** The work must use the store that it is given: SQLite has one connection, and the transaction holds it. */
  transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    if (this.db.isTransaction) return work(this);
    return this.db.transaction().execute((db) => work(new Store(db, this.engine, this.disk)));
  }

  /** Whether it answers, and has lately had room for every write. */
  async ping(): Promise<boolean> {
    await this.db.selectFrom('format').select('version').execute();
    return !this.disk.wasLatelyFull();
  }

  close(): Promise<void> {
    return this.db.destroy();
  }
}

/** Opens `file:PATH` or `postgres://…`, and brings its format up to date. */
export async function openStore(url: string): Promise<Store> {
  const engine = engineOf(url);
  const disk = new DiskWatch();
  const db = new Kysely<Database>({
    dialect: await dialectFor(engine, url),
    log: (event) => (event.level === 'error' ? disk.note(event.error) : undefined),
  });
  const store = new Store(db, engine, disk);
  try {
    await migrate(store);
    // Only now, since it writes to the file, and a newer database must stay untouched.
    if (engine === 'sqlite') await useJournal(store);
    return store;
  } catch (fault) {
    await store.close();
    throw fault;
  }
}

/** A commit outlives the process at once, and a power cut once the journal is emptied. No move waits for the disk. */
async function useJournal({ db }: Store): Promise<void> {
  await sql`pragma journal_mode = wal`.execute(db);
  await sql`pragma synchronous = normal`.execute(db);
}

export function engineOf(url: string): Engine {
  if (/^file:./.test(url)) return 'sqlite';
  if (/^postgres(ql)?:\/\//.test(url)) return 'postgres';
  throw new StoreError('DATABASE_URL must be file:PATH or postgres://USER:PASSWORD@HOST/NAME.');
}

export function fileOf(sqliteUrl: string): string {
  return sqliteUrl.startsWith('file:///') ? fileURLToPath(sqliteUrl) : sqliteUrl.slice('file:'.length);
}

async function dialectFor(engine: Engine, url: string): Promise<Dialect> {
  if (engine === 'postgres') return (await import('./postgres.js')).postgresDialect(url);
  return (await import('./sqlite.js')).sqliteDialect(fileOf(url));
}
