import { DESCRIBER } from '../../describer/words';
import type { Say } from '../../language/language';
import { stateText } from '../../language/states';
import { joined, text } from '../../language/text';
import { TRAIN_WORDS, whereabouts } from '../../language/trains';
import { WORDS } from '../../language/words';
import { alarmsAt, isUnacknowledged, type Alarm } from '../../line/alarms';
import { requestsAt as repairsAt } from '../../line/maintenance';
import { UNIDENTIFIED } from '../../line/trains';
import { toAnswer } from '../../lists/offers';
import { requestCall } from '../../lists/words';
import { officeOf } from '../../messages/office';
import { alarmOffers, maintenanceOffers, mayRepair } from '../../offers/offers';
import type { Scene } from '../../offers/scene';
import { describeAlarm, describeRequest, type Actor, type Text } from '../../protocol';
import { lineName } from '../../running/interruptions';
import { RUNNING } from '../../running/words';
import { calling, type Post, type QueueItem, type Source } from './item';
import { requestsAt } from './requests';

/** Their work is elsewhere, and the equipment's alarms are not theirs to watch. */
const WITHOUT_ALARMS: readonly Actor['role'][] = ['driver', 'escort', 'branch-dco'];

/** One for each PdS in the operator's jurisdiction, so that a push costs only the PdS that it names. */
export function stationSources(post: Post): Source[] {
  const { actor, line, link, commandsAt } = post;
  return line.layout.stations
    .filter(({ code }) => actor.stations?.includes(code) ?? true)
    .map((station) => {
      const controls = link.controls.of(station.code);
      const items = (): QueueItem[] => {
        const commands = commandsAt(station.code);
        const scene = { line, station, controls: controls.get(), role: actor.role, commands };
        const alarms = WITHOUT_ALARMS.includes(actor.role) ? [] : alarmsAt(station.code, scene.controls);
        return [
          ...alarms.map((alarm) => briefly(alarmItem(alarm, scene))),
          ...requestsAt(scene, actor),
          ...holdRequests(scene, post),
          ...interruptions(scene),
          ...unknownTrains(scene),
          ...repairItems(scene),
        ];
      };
      return { watch: [controls], items };
    });
}

export function alarmItem(alarm: Alarm, scene: Scene): QueueItem {
  const { code, name } = scene.station;
  const [wording, offers] = [describeAlarm(alarm.name), alarmOffers(alarm, scene)];
  const isToAnswer = isUnacknowledged(alarm) && offers.length > 0;
  return {
    key: `alarm ${code} ${alarm.name}`,
    tone: alarm.state,
    station: code,
    about: text(name),
    wording,
    state: stateText('alarm', alarm.state),
    offers,
    show: ({ selector }) => selector.inspect(alarm.subject),
    announcement: isToAnswer ? joined([WORDS.alarmAt(name), wording], ': ') : undefined,
  };
}

export function repairItems(scene: Scene): QueueItem[] {
  const { code: station, name } = scene.station;
  return (mayRepair(scene.commands) ? repairsAt(scene.controls) : []).map((request) => ({
    key: `repair ${station} ${request}`,
    tone: 'work',
    station,
    about: text(name),
    wording: describeRequest(request),
    state: WORDS.repairs,
    offers: maintenanceOffers(request, scene),
    show: ({ selector }) => selector.inspect({ kind: 'station', station, name: station }),
  }));
}

/** Asks for nothing optional, so that an alarm is shelved for the usual time. */
function briefly(item: QueueItem): QueueItem {
  const offers = item.offers?.map((offer) => ({
    ...offer,
    open: offer.open.filter(({ optional }) => !optional),
  }));
  return { ...item, offers };
}

function inBoth(words: (say: Say) => string): Text {
  return text(
    words(({ en }) => en),
    words(({ it }) => it),
  );
}

function has({ commands }: Scene, type: string): boolean {
  return commands.some((entry) => entry.type === type);
}

function holdRequests({ station, controls }: Scene, { commandsAt }: Post): QueueItem[] {
  return toAnswer(station.code, controls, commandsAt).map(({ request, offers }) =>
    calling({
      key: `hold ${station.code} ${request.train} ${request.state} ${request.minutes}`,
      station: station.code,
      about: TRAIN_WORDS.train(request.train),
      wording: requestCall(request, station.name),
      offers,
      show: ({ selector }) => selector.inspectTrain(request.train),
    }),
  );
}

function interruptions(scene: Scene): QueueItem[] {
  const { line, station, controls } = scene;
  return station.linePoints
    .filter(({ name }) => controls.read('interruption', name) === 'to-describe')
    .filter(() => has(scene, 'interruption.describe'))
    .map(({ name }) => {
      const about = inBoth((say) => lineName({ station: station.code, linePoint: name }, line, say));
      return calling({
        // The same from either end of the line.
        key: `interruption ${about.en}`,
        about,
        wording: RUNNING.toDescribe,
        show: ({ link }) => officeOf(link).showList('interruptions'),
      });
    });
}

function unknownTrains(scene: Scene): QueueItem[] {
  const { line, station, controls } = scene;
  if (!has(scene, 'train.identify')) return [];
  return controls
    .all('train')
    .filter(([, number]) => number === UNIDENTIFIED)
    .flatMap(([name]) => line.circuits.get(`${station.code}/${name}`) ?? [])
    .map((circuit) =>
      calling({
        key: `unknown ${station.code} ${circuit.name}`,
        station: station.code,
        about: inBoth((say) => `${station.name}, ${whereabouts(circuit, say)}`),
        wording: DESCRIBER.unknown,
        show: ({ selector }) => selector.inspect(circuit),
      }),
    );
}
