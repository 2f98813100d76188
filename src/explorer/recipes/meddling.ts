import type { Station } from '../../line/model';
import { lieOf } from '../invariants/way';
import type { Actions, Stage } from '../stage';

// Attempts on what was last named, which is likely to be locked, occupied or in someone's hands.

/** The commands whose wrong acceptance would do most harm. */
// prettier-ignore
const WEIGHTY = [
  'route.set', 'route.set', 'route.set', 'shunt.set', 'line.close', 'line.reopen', 'block.consent', 'regime.select',
  'permanent-route.set', 'zone.exclude', 'zone.restore', 'key.take', 'key.take', 'point-key.take',
  'hand-operation.grant', 'degraded.steady', 'degraded.flashing', 'carrello.stabilise', 'signals.inhibit',
];

export function* weightyCommand(stage: Stage, station: Station): Actions {
  const type = stage.random.pick(WEIGHTY);
  if (stage.vocabularyOf(station).commands.some((command) => command.type === type))
    yield stage.give(type, station);
}

export function* pointTheOtherWay(stage: Stage, station: Station): Actions {
  const point = stage.choose(station, 'point', station.points);
  if (!point) return;
  const lie = lieOf(stage.scene.value('output:point', point));
  for (const position of lie === 'normal' ? ['reverse', 'normal'] : ['normal']) {
    yield stage.give('point.move', station, { point: point.name, position });
    if (lieOf(stage.scene.value('output:point', point)) === lie || stage.random.chance(0.4)) return;
  }
}
