// What `--json` prints. People script against these fields: add to them, and rename none.
import type { Reading } from '../parse/reading.js';
import { columnName } from '../simplex/columns.js';
import { at } from '../simplex/lists.js';
import type { Outcome } from '../simplex/outcome.js';
import type { Point, Problem, Relation, Sense, Sign } from '../simplex/problem.js';
import { formatRational, isZero } from '../simplex/rational.js';
import { type Row, rhs } from '../simplex/row.js';
import { runToEnd, type Solution } from '../simplex/solve.js';
import { basicNames, type Move, type State } from '../simplex/state.js';

/** Fractions in lowest terms, such as `-7/2`, by the variable's name. */
export type ByName = Record<string, string>;

export interface ProblemJson {
  sense: Sense;
  objective: ByName;
  constant: string;
  constraints: { terms: ByName; op: Relation; rhs: string; label?: string }[];
  signs: Record<string, Sign>;
}

export interface ReadingJson {
  problem: ProblemJson;
  notes: { kind: string; message: string }[];
}

export type OutcomeJson =
  | { status: 'optimal'; objective: string; values: ByName; unique: boolean; certificate: { duals: string[] } }
  | { status: 'infeasible'; certificate: { farkas: string[] } }
  | { status: 'unbounded'; certificate: { point: ByName; ray: ByName } };

export interface StepJson {
  phase: 1 | 2;
  basis: string[];
  rhs: string[];
  entering?: string;
  leaving?: string;
}

export type SolutionJson = OutcomeJson & { steps: StepJson[] };

export interface CheckJson {
  mistakes: { tableau: number; kind: string; cells: readonly { row: string; column: string }[]; message: string }[];
  notes: readonly { kind: string; message: string }[];
  finished: boolean;
  message: string;
}

export function byName({ variables }: Problem, point: Point): ByName {
  return Object.fromEntries(variables.map(({ name }, index) => [name, formatRational(at(point, index))]));
}

function termsByName({ variables }: Problem, coefficients: Point): ByName {
  return Object.fromEntries(
    coefficients.flatMap((value, index) => (isZero(value) ? [] : [[at(variables, index).name, formatRational(value)]])),
  );
}

export function problemJson(problem: Problem): ProblemJson {
  return {
    sense: problem.sense,
    objective: termsByName(problem, problem.objective),
    constant: formatRational(problem.constant),
    constraints: problem.constraints.map((constraint) => ({
      terms: termsByName(problem, constraint.coefficients),
      op: constraint.relation,
      rhs: formatRational(constraint.rhs),
      ...(constraint.label !== undefined && { label: constraint.label }),
    })),
    signs: Object.fromEntries(problem.variables.map(({ name, sign }) => [name, sign])),
  };
}

export function readingJson({ problem, notes }: Reading): ReadingJson {
  return { problem: problemJson(problem), notes: notes.map(({ kind, message }) => ({ kind, message })) };
}

export function outcomeJson(problem: Problem, outcome: Outcome): OutcomeJson {
  switch (outcome.status) {
    case 'optimal':
      return {
        status: outcome.status,
        objective: formatRational(outcome.value),
        values: byName(problem, outcome.point),
        unique: outcome.other === undefined,
        certificate: { duals: outcome.duals.map(formatRational) },
      };
    case 'infeasible':
      return { status: outcome.status, certificate: { farkas: outcome.farkas.map(formatRational) } };
    case 'unbounded': {
      const certificate = { point: byName(problem, outcome.point), ray: byName(problem, outcome.ray) };
      return { status: outcome.status, certificate };
    }
  }
}

/** In a large problem most rows outlast a pivot, and cancelling their values again would take longer than the pivot. */
const rhsTexts = new WeakMap<Row, string>();

function rhsText(row: Row): string {
  const text = rhsTexts.get(row) ?? formatRational(rhs(row));
  rhsTexts.set(row, text);
  return text;
}

/** Without a move it gives nothing away. */
export function stepJson(state: State, move?: Move): StepJson {
  const { form, tableau, phase } = state;
  const basis = basicNames(state);
  const step = { phase, basis, rhs: tableau.rows.map(rhsText) };
  if (move?.kind !== 'pivot') return step;
  return { ...step, entering: columnName(form, move.column), leaving: at(basis, move.row) };
}

export function solutionJson({ form, steps, outcome }: Solution): SolutionJson {
  return { ...outcomeJson(form.problem, outcome), steps: steps.map(({ state, move }) => stepJson(state, move)) };
}

/** Solves as it goes, and keeps no tableau. */
export function solvedJson(first: State): SolutionJson {
  const steps: StepJson[] = [];
  const { outcome } = runToEnd(first, ({ state, move }) => steps.push(stepJson(state, move)));
  return { ...outcomeJson(first.form.problem, outcome), steps };
}
