import { present } from '../line/graph';
import type { Line, Station } from '../line/model';
import type { Coverage } from './coverage';
import type { Player } from './player';
import type { Random } from './random';
import { anyCommand, family, fault, hesitation, silence, stray, time } from './recipes/chance';
import { pointTheOtherWay, weightyCommand } from './recipes/meddling';
import { regime } from './recipes/regimes';
import { degraded, inversion, route, shunt, stabling } from './recipes/routes';
import { tidy } from './recipes/tidy';
import { standingTrain, train } from './recipes/trains';
import { branch, carrello, closure, handOperation, possession } from './recipes/works';
import { Stage, type Actions, type Recipe } from './stage';
import { Vocabulary } from './vocabulary';

function weighted(...weights: (readonly [Recipe, number])[]): Recipe[] {
  return weights.flatMap(([recipe, weight]) => Array<Recipe>(weight).fill(recipe));
}

const BRIEF = weighted([anyCommand, 8], [weightyCommand, 6], [pointTheOtherWay, 4], [family, 2], [time, 2]);
// prettier-ignore
const STORIES = weighted(
  [route, 8], [train, 5], [regime, 6], [degraded, 4], [possession, 4], [carrello, 3], [closure, 2], [inversion, 2],
  [handOperation, 2], [shunt, 2], [branch, 2], [standingTrain, 1], [stabling, 1],
  [hesitation, 3], [fault, 4], [stray, 4], [silence, 1],
);
const BETWEEN_STORIES = [...STORIES, ...BRIEF, ...weighted([tidy, 10])];

const VISIT_STEPS = 300;
/** How many stories may be told one inside another. */
const MAX_DEPTH = 3;
/** A recipe that always took every step would never try a command without what should come before it. */
const CHANCE_TO_SKIP = 0.04;

/** Thinks up what happens on a line, one episode at a time. */
export class Storyteller {
  private readonly vocabularies = new Map<Station, Vocabulary>();
  private readonly stations: Station[];
  /** Each PdS is in turn at the centre of the stories. */
  private turn: number;

  constructor(
    private readonly line: Line,
    private readonly random: Random,
    private readonly coverage: Coverage,
  ) {
    this.stations = [...line.stations.values()];
    this.turn = random.below(this.stations.length);
  }

  /** The commands that some PdS of the line has the equipment for. */
  get applicable(): Set<string> {
    return new Set(
      [...this.vocabularies.values()].flatMap(({ applicable }) => applicable.map(({ type }) => type)),
    );
  }

  /** Endless. Each action must be taken before the next is asked for. */
  *episode(player: Player): Actions {
    const { line, vocabularies } = this;
    if (vocabularies.size === 0) {
      for (const station of this.stations)
        vocabularies.set(station, new Vocabulary(line, station, player.scene));
    }
    for (;;) yield* this.visit(player);
  }

  /** Stories about the next PdS and its neighbours. */
  private *visit({ scene, bench }: Player): Actions {
    const { random, vocabularies } = this;
    const index = this.turn++ % this.stations.length;
    const centre = present(this.stations[index], 'a PdS');
    const near = [centre, centre, ...this.stations.slice(Math.max(0, index - 1), index + 2)];
    const vocabularyOf = (station: Station): Vocabulary => present(vocabularies.get(station), 'a vocabulary');
    const stage: Stage = new Stage(random, this.coverage, scene, bench.yard, near, vocabularyOf, (at) =>
      interlude(stage, at),
    );
    for (let told = 0; told < VISIT_STEPS;) {
      for (const action of random.pick(BETWEEN_STORIES)(stage, random.pick(near))) {
        told++;
        if (!random.chance(CHANCE_TO_SKIP)) yield action;
      }
    }
  }
}

function* interlude(stage: Stage, station: Station): Actions {
  const { random } = stage;
  stage.depth++;
  for (let left = 1 + random.below(4); left > 0; left--) {
    const recipes = stage.depth < MAX_DEPTH && random.chance(0.45 / stage.depth) ? STORIES : BRIEF;
    yield* random.pick(recipes)(stage, random.chance(0.85) ? station : random.pick(stage.stations));
  }
  stage.depth--;
}
