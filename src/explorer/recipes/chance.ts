import type { Station } from '../../line/model';
import type { Command } from '../../rules/command';
import type { Actions, Stage } from '../stage';

// What needs no knowledge of any one command, and so reaches those that no recipe names.

function anyOf(stage: Stage, station: Station, picks: number): Command {
  const { commands, applicable } = stage.vocabularyOf(station);
  const choices = applicable.length > 0 && stage.random.chance(0.95) ? applicable : commands;
  return stage.random.pickRare(choices, picks, ({ type }) => stage.coverage.timesAccepted(type));
}

export function* anyCommand(stage: Stage, station: Station): Actions {
  yield stage.give(anyOf(stage, station, 1).type, station);
}

/** Most commands of one family, such as `shuttle.*`, in the order of their definitions. It favours the rare. */
export function* family(stage: Stage, station: Station): Actions {
  const prefix = anyOf(stage, station, 20).type.replace(/\..*/, '.');
  for (const { type } of stage.vocabularyOf(station).commands) {
    if (type.startsWith(prefix) && stage.random.chance(0.7)) yield stage.give(type, station);
  }
}

/** A confirmation that comes after something else, late, from someone else, or never. */
export function* hesitation(stage: Stage, station: Station): Actions {
  const { random } = stage;
  const command = random.pickAny(stage.vocabularyOf(station).applicable.filter((each) => each.confirmation));
  if (!command) return;
  const asked = stage.give(command.type, station);
  yield { ...asked, confirm: false };
  if (random.chance(0.5)) yield* stage.interlude(station);
  if (random.chance(0.3)) yield stage.wait();
  const code = command.confirmation?.class === 'safe' ? ' $code' : '';
  const by = random.chance(0.8) ? asked : stage.someone([asked.role]);
  yield stage.say(by, random.chance(0.75) ? `command.confirm $token${code}` : 'command.cancel $token');
}

export function* time(stage: Stage): Actions {
  yield stage.wait();
}

export function* fault(stage: Stage, station: Station): Actions {
  const { random } = stage;
  const { faults } = stage.vocabularyOf(station);
  // The first kinds are circuits and points, on which most depends.
  const [failure, repair] = random.pick(random.pick(random.chance(0.4) ? faults.slice(0, 2) : faults));
  const [event = '', , name] = failure.split(' ');
  const kind = event.replace('.fail', '');
  stage.mention(station, {
    alarm: name ? `${kind}.${name}` : kind,
    [kind === 'rtb' ? 'linePoint' : kind]: name ?? '',
  });
  yield stage.field(failure);
  if (random.chance(0.3)) yield* answerAlarm(stage, station);
  yield* stage.interlude(station);
  yield stage.field(repair);
  if (kind === 'rtb') yield stage.give('rtb.reset', station);
}

function* answerAlarm(stage: Stage, station: Station): Actions {
  yield stage.wait(20);
  yield stage.give(stage.random.pick(['alarm.acknowledge', 'alarm.shelve']), station);
  yield stage.give('alarm.unshelve', station);
}

export function* silence(stage: Stage, station: Station): Actions {
  yield stage.field(`link.cut ${station.code}`);
  yield* stage.interlude(station);
  yield stage.field(`link.restore ${station.code}`);
}

/** Something is on a circuit that no signal let it on to. */
export function* stray(stage: Stage, station: Station): Actions {
  const circuit = stage.choose(station, 'circuit', station.circuits);
  if (!circuit) return;
  yield stage.circuit('occupy', circuit);
  if (stage.random.chance(0.7)) yield* stage.interlude(station);
  yield stage.circuit('clear', circuit);
}
