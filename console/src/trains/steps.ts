import { INITIATIVES } from '../language/exchange';
import type { CommandEntry } from '../offers/scene';
import { parseAwaited, type Actor, type Awaited, type Post } from '../protocol';
import type { TrainControls } from '../state/train-store';
import { fillIn } from './pickers';
import type { TrainScene } from './train-scene';

/** Nothing else is answered until this has been (IEAT 26.8.3). */
const FIRST = 'overrun.review';

export function holds({ role, stations, train }: Actor, post: Post, number: string): boolean {
  if ((train ?? number) !== number) return false;
  const [holder, station] = post.split(':');
  return role === holder && (station === undefined || (stations?.includes(station) ?? true));
}

/** What the train's procedures need next, in the order in which it can be done. */
export function awaitedSteps(controls: TrainControls): Awaited[] {
  return parseAwaited(controls.read('awaiting')).toSorted(
    (first, second) => Number(second.command === FIRST) - Number(first.command === FIRST),
  );
}

export function ownSteps(controls: TrainControls, actor: Actor): Awaited[] {
  return awaitedSteps(controls).filter(({ post }) => holds(actor, post, controls.number));
}

/** What the operator may say unasked. Whether this is the moment for it is the server's to say. */
export function initiativesOf(scene: TrainScene): CommandEntry[] {
  const { line, actor, commands, controls, described } = scene;
  if (!described || (actor.train ?? controls.number) !== controls.number) return [];
  const applies: Readonly<Record<string, boolean>> = {
    'slowdown.prescribe': line.layout.stretches.some(({ slowdowns }) => slowdowns.length > 0),
    'supero-rosso.refuse': ['granted', 'implicit'].includes(controls.read('supero-rosso')),
  };
  const asked = ownSteps(controls, actor).map(({ command }) => command);
  return Object.keys(INITIATIVES)
    .filter((type) => (applies[type] ?? true) && !asked.includes(type))
    .flatMap((type) => commands.find((entry) => entry.type === type) ?? [])
    .filter((entry) => canBeFilledIn(entry, scene));
}

/** A train on its way out of the area has no signal or PdS left to name. */
function canBeFilledIn(entry: CommandEntry, scene: TrainScene): boolean {
  const { params } = fillIn(entry, scene);
  return entry.params.every(({ name, optional }) => optional || Object.hasOwn(params, name));
}
