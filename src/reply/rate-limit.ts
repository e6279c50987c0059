// One user's flood must cost the others nothing, so the excess reaches neither the database nor the renderer.
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { refuse } from './blocks.js';
import type { Bot } from './bot.js';
import type { Message } from './reply.js';
import type { Actor } from './request.js';

export const BURST = 60;
const A_SECOND = 2;
/** So many in quick succession need not wait. */
export const AT_ONCE = 3;
/** The rest of a burst is spread out, so that others' pictures need not queue behind all of it. */
const SPACING_MS = 50;
/** Costly requests are spread further, to leave the others four fifths of the time, up to the longest pause. */
const PAUSE_FOR_EACH_BUSY_MS = 5;
/** Less than the time between two tokens, so that a user's waiting requests always drain. */
const LONGEST_PAUSE_MS = 400;
/** Forgetting a user only gives them a full bucket. */
const REMEMBERED_USERS = 10_000;

const TOO_FAST: Message = refuse({
  kind: 'busy',
  message: 'That is faster than I can go, so I skipped this one. Your work is safe. Please try again in a few seconds.',
});

interface Clock {
  now(): number;
  /** How long the process has been at work. */
  busyMs(): number;
  sleep(ms: number): Promise<void>;
}

const CLOCK: Clock = {
  now: () => performance.now(),
  busyMs: () => performance.eventLoopUtilization().active,
  sleep,
};

interface Bucket {
  readonly tokens: number;
  readonly countedAt: number;
  readonly nextTurn: Promise<void>;
}

export function rateLimited(bot: Bot, clock: Clock = CLOCK): Bot {
  const mayAsk = tokenBuckets(clock);
  // Every keystroke asks for suggestions, and typing must not use up a user's requests.
  const mayType = tokenBuckets(clock);
  return {
    commands: bot.commands,
    handle: async (request) => ((await mayAsk(request.actor)) ? bot.handle(request) : TOO_FAST),
    suggest: async (request, option) => ((await mayType(request.actor)) ? bot.suggest(request, option) : []),
  };
}

/** What it returns takes a token from the user's bucket and waits for their turn, or gives false at once. */
function tokenBuckets(clock: Clock): (actor: Actor) => Promise<boolean> {
  const buckets = new LRUCache<string, Bucket>({ max: REMEMBERED_USERS });
  return async ({ platform, user }) => {
    const [key, now] = [`${platform}:${user}`, clock.now()];
    const last = buckets.get(key) ?? { tokens: BURST, countedAt: now, nextTurn: Promise.resolve() };
    const tokens = Math.min(BURST, last.tokens + ((now - last.countedAt) * A_SECOND) / 1000);
    if (tokens < 1) return false;
    const spent = BURST - Math.floor(tokens - 1);
    const nextTurn = spent >= AT_ONCE ? last.nextTurn.then(() => pause(clock)) : last.nextTurn;
    buckets.set(key, { tokens: tokens - 1, countedAt: now, nextTurn });
    await last.nextTurn;
    return true;
  };
}

/** From the start of one request to that of the same user's next. */
async function pause(clock: Clock): Promise<void> {
  const before = clock.busyMs();
  await clock.sleep(SPACING_MS);
  const wanted = Math.min(PAUSE_FOR_EACH_BUSY_MS * (clock.busyMs() - before), LONGEST_PAUSE_MS);
  if (wanted > SPACING_MS) await clock.sleep(wanted - SPACING_MS);
}
