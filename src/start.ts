import type { RequestListener } from 'node:http';
import { setFlagsFromString } from 'node:v8';
import { pino } from 'pino';
import type { Adapter, AdapterParts } from './adapters/adapter.js';
import { type Config, readConfig } from './config.js';
import { openCore } from './core.js';
import { keepSweeping } from './course/sweeper.js';
import { problemFigure } from './notation/problem.js';
import { readProblem } from './parse/read.js';
import { Pictures } from './render/pictures.js';
import { faultFields, type Log } from './reply/log.js';
import type { Messenger, Undelivered } from './reply/messenger.js';
import { rateLimited } from './reply/rate-limit.js';
import { HttpServer } from './server.js';
import type { Platform } from './store/person.js';
import { pageMarks } from './store/queries/page-marks.js';
import type { Store } from './store/store.js';

type Starter = (parts: AdapterParts, store: Store) => Promise<Adapter & { readonly listener?: RequestListener }>;

const DEFAULT_PORT = 3000;
const LOOPBACK = '127.0.0.1';
const STOP_PATIENCE_MS = 25_000;
/** Left to itself V8 lets garbage reach four times the live heap, and each dead upload keeps its picture's bytes. */
const HEAP_GROWTH = '--heap-growing-percent=50';

const notRunning = async (): Promise<Undelivered> => ({
  failure: 'unavailable',
  remedy: 'The bot is not connected there just now, so try again in a moment.',
});
const NO_MESSENGER: Messenger = { post: notRunning, postToUser: notRunning, edit: notRunning, openRoom: notRunning };

/** Runs until SIGTERM or SIGINT. */
export async function start(): Promise<void> {
  const config = readConfig(process.env);
  const log = pino();
  setFlagsFromString(HEAP_GROWTH);
  process.on('unhandledRejection', (fault) => log.error(faultFields(fault), 'A fault was not handled'));

  const starters = startersFor(config);
  const adapters = new Map<Platform, Adapter>();
  const core = await openCore(log, (platform) => adapters.get(platform)?.messenger ?? NO_MESSENGER);
  const pictures = new Pictures({ onFailure: (fault) => log.error(faultFields(fault), 'A picture failed') });
  const checks = new Map<string, () => unknown>([['database', () => core.store.ping()]]);
  for (const platform of starters.keys()) checks.set(platform, () => adapters.get(platform)?.healthy() ?? false);
  const server = new HttpServer(checks);
  const stopSweeping = keepSweeping(core.store, (fault) => log.error(faultFields(fault), 'Old data was not erased'));
  try {
    const port = await listen(server, config, log);
    await warmUp(pictures);
    for (const [platform, starter] of starters) {
      const adapter = await starter({ bot: rateLimited(core.bot), pictures, log }, core.store);
      adapters.set(platform, adapter);
      if (adapter.listener) server.listener = adapter.listener;
    }
    const stopAsked = stopSignal();
    announce([...starters.keys()], port, log);
    log.info({ signal: await stopAsked }, 'Finishing the work in hand');
  } finally {
    // Even a start that failed must end, whatever an SDK has left open.
    setTimeout(() => process.exit(process.exitCode ?? 1), STOP_PATIENCE_MS).unref();
    await Promise.allSettled([...adapters.values()].map((adapter) => adapter.stop()));
    server.close();
    await stopSweeping();
    await core.close();
  }
}

/** The first reading and the first picture are slow, and must not come out of a student's three seconds. */
async function warmUp(pictures: Pictures): Promise<void> {
  const reading = readProblem('max 3x + 2y subject to x + y <= 4, x + 3y <= 6');
  if (!('error' in reading)) await pictures.draw(problemFigure(reading.problem));
}

/**
 * An SDK is loaded only when its token is set. Discord's must come first: the first undici to load serves the whole
 * process, and the newer one that Bolt brings cannot send discord.js's uploads.
 */
function startersFor({ discord, slack }: Config): Map<Platform, Starter> {
  const starters = new Map<Platform, Starter>();
  if (discord) {
    starters.set('discord', async (parts) =>
      (await import('./adapters/discord/start.js')).startDiscord(discord, parts),
    );
  }
  if (slack) {
    starters.set('slack', async (parts, store) => {
      // Only PostgreSQL is shared by several processes.
      const marks = store.engine === 'postgres' ? pageMarks(store) : undefined;
      return (await import('./adapters/slack/start.js')).startSlack({ ...slack, pageMarks: marks }, parts);
    });
  }
  if (starters.size === 0) {
    starters.set('local', async (parts) => (await import('./adapters/web/start.js')).startPage({}, parts));
  }
  return starters;
}

async function listen(server: HttpServer, { discord, slack, port }: Config, log: Log): Promise<number | undefined> {
  if (!discord && !slack) return server.listen(port ?? DEFAULT_PORT, LOOPBACK);
  if (port !== undefined || (slack && !slack.appToken)) return server.listen(port ?? DEFAULT_PORT);
  // Nobody asked for a port, so it is not opened to the network, and the bots can do without it.
  return server.listen(DEFAULT_PORT, LOOPBACK).catch(() => {
    log.warn({ port: DEFAULT_PORT }, 'The port is in use, so there is no health route: set PORT to another');
    return undefined;
  });
}

function announce(platforms: readonly Platform[], port: number | undefined, log: Log): void {
  const isPage = platforms.includes('local');
  const message = isPage ? `No token is set, so the local page is at http://${LOOPBACK}:${port}/` : 'The bot is ready';
  if (isPage && process.stdout.isTTY) console.log(message);
  else log.info({ platforms, port }, message);
}

/** Later signals change nothing, since under npm one Ctrl-C arrives twice. */
function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
}
