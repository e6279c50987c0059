// Rough work between the tableaux or dictionaries, which is laid out in rows as they are.
import { at } from '../../simplex/lists.js';
import type { Equation, System } from './dictionaries.js';
import type { Block } from './tables.js';

/** The entering column, the right-hand side and their ratio; or a corner and its value. */
const WIDEST_SIDE_TABLE = 3;

export function withoutAsides(blocks: readonly Block[]): Block[] {
  return blocks.filter((block, index) => index === 0 || !(isSideTable(block, at(blocks, 0)) || isRowSum(block)));
}

function isSideTable({ rows }: Block, first: Block): boolean {
  const isNarrow = (each: Block['rows']): boolean => each.every(({ numbers }) => numbers.length <= WIDEST_SIDE_TABLE);
  return rows.length !== first.rows.length && isNarrow(rows) && !isNarrow(first.rows);
}

/** Two rows with their sum or difference under them. No row of a tableau can be made from its others. */
function isRowSum({ heading, rows }: Block): boolean {
  const [top, middle, bottom] = rows.map(({ numbers }) => numbers.map(({ plain }) => plain));
  if (heading || rows.length !== 3 || !top || !middle || !bottom) return false;
  return [1n, -1n].some((sign) =>
    bottom.every((total, column) =>
      middle[column]
        ?.mul(sign)
        .add(top[column] ?? 0n)
        .equals(total),
    ),
  );
}

export function withoutRoughEquations(systems: readonly System[]): System[] {
  return systems.filter((system, index) => {
    const [before, after] = [systems[index - 1], systems[index + 1]];
    return (
      !before ||
      !(
        isRatioTest(system, before) ||
        isRearranging(system, before) ||
        (after && isSubstitution(system, before, after))
      )
    );
  });
}

/** The dictionary before it, with only the entering variable left in. */
function isRatioTest({ equations }: System, before: System): boolean {
  const names = new Set(equations.flatMap(({ terms }) => [...(terms?.keys() ?? [])]).filter((name) => name !== ''));
  return names.size === 1 && equations.every((equation) => isCopied(equation, before));
}

/** The leaving variable's old equation, beside the one that is made from it. */
function isRearranging({ equations }: System, before: System): boolean {
  return equations.some((old) => isCopied(old, before) && equations.some(({ terms }) => terms?.has(old.label)));
}

function isCopied({ label, terms }: Equation, { equations }: System): boolean {
  const source = equations.find((equation) => equation.label === label)?.terms;
  if (!terms || !source) return false;
  return [...terms].every(([name, { plain }]) => plain.equals(source.get(name)?.plain ?? 0n));
}

/** Some equations of the next dictionary, worked out ahead of it. */
function isSubstitution({ equations }: System, before: System, after: System): boolean {
  const isShort = [before, after].every((other) => equations.length < other.equations.length);
  return isShort && equations.every(({ label }) => after.equations.some((other) => other.label === label));
}
