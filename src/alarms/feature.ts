import { z } from 'zod';
import { element } from '../line/graph';
import type { Element, Station } from '../line/model';
import { describeAlarm, NEVER_SHELVED } from '../protocol/alarms';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forEach, type AlarmSource, type Feature } from '../rules/feature';
import { elementOf, optional, station, word } from '../rules/params';
import { COMMAND_TABLE } from '../rules/pending';
import { acknowledge, awaitsAcknowledgement, followAlarm, shelf, status } from './life-cycle';

const SHELF_MINUTES = { usual: 60, most: 480 };

type Alarm = AlarmSource & Element;
type OnAlarm = { readonly alarm: Alarm };

const unacknowledged = condition<OnAlarm>(
  'nothing-to-acknowledge',
  COMMAND_TABLE,
  ({ state, alarm }) =>
    !awaitsAcknowledgement(state, alarm) && {
      en: `Alarm ${alarm.name} is not waiting to be acknowledged.`,
      it: `L'allarme ${alarm.name} non attende il riconoscimento.`,
    },
);

const hasBeenRaised = condition<OnAlarm>(
  'no-alarm',
  COMMAND_TABLE,
  ({ state, alarm }) =>
    status.get(state, alarm) === 'none' && {
      en: `Alarm ${alarm.name} has not been raised.`,
      it: `L'allarme ${alarm.name} non è in atto.`,
    },
);

const canWait = condition<OnAlarm>(
  'alarm-cannot-wait',
  COMMAND_TABLE,
  ({ alarm }) =>
    NEVER_SHELVED.includes(alarm.kind) && {
      en: `"${describeAlarm(alarm.name).en}" concerns the safety of trains, and cannot be shelved.`,
      it: `"${describeAlarm(alarm.name).it}" riguarda la sicurezza dei treni e non si può accantonare.`,
    },
);

const onTheShelf = condition<OnAlarm>(
  'alarm-not-shelved',
  COMMAND_TABLE,
  ({ state, alarm }) =>
    status.get(state, alarm) !== 'shelved' && {
      en: `Alarm ${alarm.name} is not shelved.`,
      it: `L'allarme ${alarm.name} non è accantonato.`,
    },
);

const minutes = word(
  { en: 'minutes', it: 'minuti' },
  z.string().refine((text) => /^[1-9]\d{0,2}$/.test(text) && Number(text) <= SHELF_MINUTES.most, {
    error: `must be a whole number from 1 to ${SHELF_MINUTES.most}`,
  }),
);

/** Gives the alarms of the other features their life cycle. They are the centre's, so no regime shuts them out. */
export function alarmsFeature(sourcesAt: (station: Station) => AlarmSource[]): Feature {
  const known = new WeakMap<Station, Map<string, Alarm>>();
  function alarmsOf(at: Station): Map<string, Alarm> {
    const found = known.get(at);
    if (found) return found;
    const alarms = sourcesAt(at).map((source): Alarm => {
      const name = source.element === undefined ? source.kind : `${source.kind}.${source.element}`;
      return element(at, name, { element: undefined, delayMs: undefined, ...source });
    });
    known.set(at, new Map(alarms.map((each) => [each.name, each])));
    return alarmsOf(at);
  }

  const alarm = elementOf(alarmsOf, { en: 'alarm', it: 'allarme' });
  const common = { clause: COMMAND_TABLE, roles: ['dco', 'dm'], params: { station, alarm } } as const;
  return {
    commands: [
      command({
        ...common,
        type: 'alarm.acknowledge',
        title: { en: 'Acknowledge the alarm', it: "Riconoscimento dell'allarme" },
        requires: [unacknowledged],
        effect: ({ state, alarm }) => acknowledge(state, alarm),
      }),
      command({
        ...common,
        type: 'alarm.shelve',
        title: { en: 'Shelve it for a time', it: "Accantonamento temporaneo dell'allarme" },
        params: { station, alarm, minutes: optional(minutes) },
        requires: [hasBeenRaised, canWait],
        effect: ({ state, alarm, minutes }) => {
          status.set(state, alarm, 'shelved');
          shelf.start(state, alarm, Number(minutes ?? SHELF_MINUTES.usual) * 60_000);
        },
      }),
      command({
        ...common,
        type: 'alarm.unshelve',
        title: { en: 'Take it off the shelf', it: "Ripresa dell'allarme accantonato" },
        requires: [onTheShelf],
        effect: ({ state, alarm }) => shelf.stop(state, alarm),
      }),
    ],
    settle: (state, at) => {
      for (const each of alarmsOf(at).values()) followAlarm(state, each, at);
    },
    controls: (at) => forEach(alarmsOf(at).values(), 'alarm', status.get),
  };
}
