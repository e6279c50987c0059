import { accessSync, chmodSync, constants, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
  type SqliteStatement,
} from 'kysely';
import Libsql from 'libsql';
import { LRUCache } from 'lru-cache';
import { codeOf, databaseFault, StoreError } from './fault.js';

const LOCK_PATIENCE_MS = 2000;
const LOCK_RETRY_MS = 10;
const CACHED_STATEMENTS = 200;
const EMPTY_JOURNAL_EVERY_MS = 10_000;
const WRITES: ReadonlySet<string> = new Set(['InsertQueryNode', 'UpdateQueryNode', 'DeleteQueryNode']);

export function sqliteDialect(path: string): Dialect {
  const database = openFile(path);
  return new (class extends SqliteDialect {
    override createDriver(): Driver {
      return new PatientDriver(database);
    }
  })({ database: withCachedStatements(database) });
}

function openFile(path: string): Libsql.Database {
  try {
    const files = [path, `${path}-wal`, `${path}-shm`].filter((file) => existsSync(file));
    // SQLite would open them for reading only, and fail at the first move.
    for (const needed of [dirname(path), ...files]) accessSync(needed, constants.W_OK);
    const database = new Libsql(path, { timeout: 0 });
    // It holds students' names and work. The journal takes the same mode.
    if (files.length === 0 && existsSync(path)) chmodSync(path, 0o600);
    database.exec('pragma foreign_keys = on; pragma secure_delete = on');
    return database;
  } catch {
    const fix = 'this user must be able to write it and its folder, or set DATABASE_URL to another';
    throw new StoreError(`The database ${path} cannot be opened: ${fix}.`);
  }
}

function withCachedStatements(database: Libsql.Database): SqliteDatabase {
  const statements = new LRUCache<string, SqliteStatement>({ max: CACHED_STATEMENTS });
  function prepare(sql: string): SqliteStatement {
    const statement = database.prepare(sql);
    return {
      reader: statement.columns().length > 0,
      all: (values) => statement.all([...values]),
      run: (values) => statement.run([...values]),
      iterate: (values) => statement.iterate([...values]),
    };
  }
  return {
    close: () => database.close(),
    prepare(sql) {
      const statement = statements.get(sql) ?? prepare(sql);
      statements.set(sql, statement);
      return statement;
    },
  };
}

/**
 * SQLite's own wait for a lock would stop the whole process, so this one waits between tries instead.
 * Only `exec` may meet a lock: libsql leaves a prepared write that met one running, and then nothing more commits.
 */
class PatientDriver extends SqliteDriver {
  private readonly timer = setInterval(() => this.emptyJournal(), EMPTY_JOURNAL_EVERY_MS).unref();
  /** Of whoever has the one connection. It counts from when they asked, so a queue behind a lock ends together. */
  private deadline = 0;

  constructor(private readonly database: Libsql.Database) {
    super({ database: withCachedStatements(database) });
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    const deadline = Date.now() + LOCK_PATIENCE_MS;
    const connection = await super.acquireConnection();
    this.deadline = deadline;
    return {
      executeQuery: <Row>(query: CompiledQuery) => {
        const run = (): Promise<QueryResult<Row>> => this.whenUnlocked(() => connection.executeQuery<Row>(query));
        return WRITES.has(query.query.kind) && !this.database.inTransaction ? this.alone(run) : run();
      },
      streamQuery: (query, chunkSize) => connection.streamQuery(query, chunkSize),
    };
  }

  /** A transaction that only took its lock at its first write could not wait for it. */
  override async beginTransaction(): Promise<void> {
    await this.exec('begin immediate');
  }

  override async commitTransaction(): Promise<void> {
    await this.exec('commit');
  }

  /** On a full disk SQLite has rolled back already, and a second rollback would hide why. */
  override async rollbackTransaction(): Promise<void> {
    if (this.database.inTransaction) await this.exec('rollback');
  }

  override async destroy(): Promise<void> {
    clearInterval(this.timer);
    this.emptyJournal();
    await super.destroy();
  }

  /** Puts every commit on the disk, in the main file, and drops the journal's copies of what has been erased. */
  private emptyJournal(): void {
    try {
      this.database.exec('pragma wal_checkpoint(truncate)');
    } catch {
      // The journal loses nothing by waiting for the next try.
    }
  }

  /** In a transaction of its own. */
  private async alone<T>(write: () => Promise<T>): Promise<T> {
    await this.beginTransaction();
    try {
      const result = await write();
      await this.commitTransaction();
      return result;
    } finally {
      await this.rollbackTransaction();
    }
  }

  private exec(sql: string): Promise<unknown> {
    return this.whenUnlocked(async () => this.database.exec(sql));
  }

  private async whenUnlocked<T>(work: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await work();
      } catch (fault) {
        if (!codeOf(fault).startsWith('SQLITE_BUSY') || Date.now() > this.deadline) throw databaseFault(fault);
        await sleep(LOCK_RETRY_MS);
      }
    }
  }
}
