// npm run bench [-- PART...]: each comparison takes its two sides in turn, so that both meet the same machine.
// It is bundled as the bot is, because tsx adds a call to the making of every closure.
import { large, netlib, startUp } from './command-line.js';
import { thirtyByThirty } from './dense.js';
import { print, runParts } from './figures.js';
import { practiceMove } from './practice-move.js';
import { measureReading } from './reading.js';

await runParts(
  { move: practiceMove, '30x30': thirtyByThirty, netlib, reading, 'start-up': startUp, large },
  process.argv.slice(2),
);

function reading() {
  for (const { form, kibibytes, milliseconds, ratio } of measureReading()) {
    const sizes = [0, 1].map((index) => `${kibibytes[index]!.toFixed(0)} KiB in ${milliseconds[index]!.toFixed(0)} ms`);
    print(form, `${sizes.join(', ')}: ${ratio.toFixed(1)} times`);
  }
}
