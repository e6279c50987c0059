import { capitalised, inline } from '../notation/figure/inline.js';
import { isRounded, type Numbers } from '../notation/figure/numbers.js';
import { Captions } from '../notation/graph/captions.js';
import { graphFigure } from '../notation/graph/graph-figure.js';
import {
  MOST_CONSTRAINTS,
  MOST_DIGITS,
  MOST_VERTICES_LABELLED,
  type Obstacle,
  practiceScene,
  type Scene,
} from '../notation/graph/scene.js';
import { paragraph, picture, strong } from '../reply/blocks.js';
import type { Block } from '../reply/reply.js';
import { brokenAt, type Region, regionOf } from '../simplex/geometry/region.js';
import { at } from '../simplex/lists.js';
import type { Constraint, Point, Problem } from '../simplex/problem.js';
import type { State } from '../simplex/state.js';
import type { Cell } from '../simplex/tableau.js';
import { forCount, listed } from './english.js';

export function obstacleSentence(obstacle: Obstacle, { variables }: Problem): string {
  const reasons: Record<Obstacle, string> = {
    'few-variables': 'A graph needs two or three variables, and this problem has one.',
    'many-variables': `A graph can show two or three variables, and this problem has ${variables.length}.`,
    'many-constraints': `A graph of more than ${MOST_CONSTRAINTS} constraints could not be read.`,
    'long-numbers': `A graph has no room for numbers of more than ${MOST_DIGITS} digits.`,
  };
  return `${reasons[obstacle]} The subcommand vertices lists the corners of the region instead.`;
}

/** What kind of region it is. */
export function regionParagraph({ region, problem }: Scene): Block {
  const { dimension, vertices } = region;
  const corners = vertices.length === 1 ? '1 vertex' : `${vertices.length || 'no'} vertices`;
  const rest = dimension < 2 ? '.' : `, with ${corners}.`;
  return paragraph(strong(`The feasible region is ${shapeOf(region, problem.variables.length)}`), rest);
}

function shapeOf({ dimension, isBounded, vertices }: Region, variables: number): string {
  if (dimension < 0) return 'empty';
  if (dimension === 0) return 'a single point';
  if (dimension === 1) return at(['a whole line', 'a ray', 'a line segment'], vertices.length);
  if (!isBounded) return dimension < variables ? 'an unbounded part of a plane' : 'unbounded';
  return dimension === 3 ? 'a polytope' : dimension < variables ? 'a flat polygon' : 'a polygon';
}

/** How to read the graph of a solved problem, and then the graph. `step` is the style's word for one. */
export function graphBlocks(scene: Scene, step: string, numbers: Numbers, turn: number): Block[] {
  const say = new Sayings(scene, numbers);
  const sentences = [...say.answer(), ...say.path(step), ...say.current(step), ...say.view()];
  return [
    ...(sentences.length > 0 ? [paragraph(sentences.join(' '))] : []),
    picture(graphFigure(scene, numbers, turn)),
  ];
}

/** A student's way so far, from the first state to the current one, and where a refused pivot would land. */
export function graphSoFar(
  states: readonly State[],
  { numbers, turn = 0, wrong }: { readonly numbers: Numbers; readonly turn?: number; readonly wrong?: Cell },
): Block[] {
  const scene = practiceScene(states, wrong);
  const say = new Sayings(scene, numbers);
  const sentences = [...say.current('step'), ...(wrong ? say.landing() : []), ...say.view()];
  return [paragraph(strong('Your path so far'), '\n', sentences.join(' ')), picture(graphFigure(scene, numbers, turn))];
}

class Sayings {
  readonly #scene: Scene;
  readonly #captions: Captions;

  constructor(scene: Scene, numbers: Numbers) {
    this.#scene = scene;
    this.#captions = new Captions(scene.problem, numbers);
  }

  answer(): string[] {
    const { answer, problem } = this.#scene;
    if (answer?.kind === 'infeasible')
      return [this.#conflict(answer.conflict.map((row) => at(problem.constraints, row)))];
    if (answer === undefined || answer.kind === 'no-objective') return [];
    const lines = problem.variables.length === 2 ? 'a dotted level line' : 'a plane';
    const slide = `Slide ${lines} of equal ${inline(this.#captions.symbol)} the way ${inline(this.#captions.improvement)}`;
    if (answer.kind === 'unbounded') return [`${slide}: it never leaves the region.`];
    return [`${slide}: it last touches the region ${this.#contact(answer.optima)}.`];
  }

  path(step: string): string[] {
    const { stops } = this.#scene;
    if (stops.length === 0) return [];
    const outside = stops.filter(({ isFeasible }) => !isFeasible).map(({ number }) => `${number}`);
    const [points, are] = [forCount(outside, 'Point', 'Points'), forCount(outside, 'is', 'are')];
    const warning = outside.length === 0 ? [] : [`${points} ${listed(outside)} ${are} not feasible.`];
    return [`The numbers follow the simplex method, with 1 for its first ${step}.`, ...warning];
  }

  current(step: string): string[] {
    const { current } = this.#scene;
    if (current === undefined) return [];
    return [`${capitalised(step)} ${current.number} is ringed, at ${this.#place(current.point)}.`];
  }

  landing(): string[] {
    const { wrong } = this.#scene;
    return [wrong ? `That pivot would land at ${this.#place(wrong)}.` : 'A pivot on zero leads to no point at all.'];
  }

  view(): string[] {
    const { problem, region, stops, answer } = this.#scene;
    const isCrowded = answer !== undefined && region.vertices.length > MOST_VERTICES_LABELLED;
    const shown = [...region.vertices, ...stops.map(({ point }) => point)].flat();
    return [
      ...(problem.variables.length === 3 ? ['Each axis has its own scale, and hidden edges are dashed.'] : []),
      ...(isCrowded ? ['There is no room to label every vertex: the subcommand vertices lists them.'] : []),
      ...(shown.some((value) => isRounded(value, this.#captions.numbers)) ? ['Decimals are rounded.'] : []),
    ];
  }

  #place(point: Point): string {
    const broken = brokenAt(this.#scene.boundaries, point);
    const where = `${inline(this.#captions.axes)} = ${this.#point(point)}`;
    return broken.length === 0 ? where : `${where}, outside the region: it breaks ${this.#constraints(broken)}`;
  }

  #conflict(constraints: readonly Constraint[]): string {
    const needsSigns = regionOf(constraints, this.#scene.problem.variables.length).dimension >= 0;
    const points = needsSigns ? 'No point whose variables have the right signs' : 'No point';
    return `${points} meets ${this.#constraints(constraints)}${forCount(constraints, '', ' at once')}.`;
  }

  #contact({ dimension, vertices, rays }: Region): string {
    const points = vertices.map((point) => this.#point(point));
    const [ray] = rays;
    if (dimension === 0) return `at ${at(points, 0)}`;
    if (dimension === 2) return 'all over a face';
    if (ray) return `all along the ray from ${at(points, 0)} in the direction ${this.#point(ray.direction)}`;
    return points.length === 0 ? 'all along a line' : `all along the edge from ${points.join(' to ')}`;
  }

  #point(point: Point): string {
    return inline(this.#captions.point(point));
  }

  #constraints(constraints: readonly Constraint[]): string {
    return listed(constraints.map((constraint) => inline(this.#captions.constraint(constraint))));
  }
}
