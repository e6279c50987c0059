/** The database cannot be used. The message is one sentence for the operator, and holds no user's text. */
export class StoreError extends Error {
  override readonly name = 'StoreError';

  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

const DISK_FULL = /^(SQLITE_FULL|SQLITE_IOERR|53100)/;
const FULL_FOR_MS = 60_000;

/** By the codes of SQLite and of PostgreSQL. */
const REMEDIES: readonly (readonly [code: RegExp, remedy: string])[] = [
  [/^(SQLITE_BUSY|57014)/, 'another program may hold a lock on it, so end that program or wait'],
  [DISK_FULL, 'check that its disk has room'],
  [/^(SQLITE_NOTADB|SQLITE_CORRUPT)/, 'set DATABASE_URL to a database of simplex-tutor, or restore a backup'],
  [/^(SQLITE_READONLY|SQLITE_CANTOPEN)/, 'let this user write the file and its folder'],
  [/^(28000|28P01)/, 'check the user and the password in DATABASE_URL'],
  [/^ERR_INVALID_URL/, 'check DATABASE_URL, and percent-encode any #, / or ? in its password'],
  [/^no error code/, 'check that the database is up, and the password and any sslmode in DATABASE_URL'],
  [/^3D000/, 'make it with createdb, or correct its name in DATABASE_URL'],
  [/^42501/, 'make the user in DATABASE_URL its owner'],
  [/^42P07/, 'it holds the tables of another program, so set DATABASE_URL to an empty one'],
];

export function codeOf(fault: unknown): string {
  return fault instanceof Error && 'code' in fault && fault.code ? String(fault.code) : 'no error code';
}

/** The driver's own message is left out, because it may quote a row. */
export function databaseFault(fault: unknown): StoreError {
  const code = codeOf(fault);
  const [, remedy = 'check DATABASE_URL, and that the database is up'] = REMEDIES.find(([at]) => at.test(code)) ?? [];
  return new StoreError(`The database cannot be used (${code}): ${remedy}.`, code);
}

/** A full disk still answers reads and takes small writes, so only a write that has failed can show it. */
export class DiskWatch {
  private fullUntil = 0;

  note(fault: unknown): void {
    if (DISK_FULL.test(codeOf(fault))) this.fullUntil = Date.now() + FULL_FOR_MS;
  }

  wasLatelyFull(): boolean {
    return Date.now() < this.fullUntil;
  }
}
