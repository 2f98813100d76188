import { firstSection } from '../block/block';
import { closeLine } from '../block/closure';
import { inService, lineFree, noDeparture } from '../block/span';
import { pathAt } from '../carrelli/paths';
import type { LinePoint, Route, Station } from '../line/model';
import type { Text } from '../protocol/text';
import type { Wait } from '../protocol/waits';
import { selectRegime, toEnterDivided, toEnterJ } from '../regimes/changes';
import { awaitedDeparture } from '../regimes/departure-consent';
import { branchIsSending } from '../regimes/permanent-conditions';
import { setPermanentRoute } from '../regimes/permanent-route';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import { condition, when, type Condition } from '../rules/condition';
import { forEach, onOff, type Feature } from '../rules/feature';
import { linePoint, station, type AtLinePoint, type AtStation } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isFree, isOccupied } from '../stations/equipment';
import { isLocal } from '../stations/regime';
import { branchesOf, CLAUSE_OF, inbound, leadsTo } from './branch';

const CTC = CLAUSE_OF.ctc;

const granted = slot<LinePoint, boolean>('branch-consent', false);
const inhibited = slot<LinePoint, boolean>('branch-inhibited', false);
const dcoExcluded = slot<LinePoint, boolean>('branch-dco-excluded', false);

/** Setting a departure asks for it, and it is kept only while that route is registered. */
function consentAt(state: AreaState, linePoint: LinePoint): 'none' | 'requested' | 'granted' {
  if (dcoExcluded.get(state, linePoint) || !awaitedDeparture(state, linePoint)) return 'none';
  return granted.get(state, linePoint) ? 'granted' : 'requested';
}

function branchDcoWaits(state: AreaState, { exit }: Route): Wait[] {
  if (exit?.branch?.worked !== 'ctc' || dcoExcluded.get(state, exit)) return [];
  const waits: Wait[] = consentAt(state, exit) === 'requested' ? ['branch-consent'] : [];
  return inhibited.get(state, exit) ? [...waits, 'branch-inhibition'] : waits;
}

function excludedDcos(state: AreaState, station: Station): Text[] {
  return branchesOf(station)
    .filter((each) => dcoExcluded.get(state, each))
    .map(({ name }) => ({
      en: `The DCO of the branch at ${name} is shut out.`,
      it: `Il DCO della diramata del punto ${name} è escluso.`,
    }));
}

function rule(
  code: string,
  isUnmet: (state: AreaState, linePoint: LinePoint) => boolean,
  text: (name: string) => Text,
): Condition<AtLinePoint> {
  return condition<AtLinePoint>(code, CTC, ({ state, linePoint }) => {
    return linePoint.branch?.worked === 'ctc' && isUnmet(state, linePoint) && text(linePoint.name);
  });
}

const notShutOut = rule('branch-dco-excluded', dcoExcluded.get, (name) => ({
  en: `The DM has shut the branch's DCO out at ${name}.`,
  it: `Il DM ha escluso il DCO della diramata sul punto ${name}.`,
}));

const departureAwaited = rule(
  'no-branch-departure',
  (state, end) => !awaitedDeparture(state, end),
  (name) => ({
    en: `No departure towards ${name} is registered.`,
    it: `Nessun itinerario di partenza è registrato verso il punto ${name}.`,
  }),
);

const noPathStabilised = rule(
  'carrello-at-branch',
  (state, end) => pathAt(state, end) !== undefined,
  (name) => ({
    en: `A carrello path is stabilised at ${name}.`,
    it: `Sul punto ${name} è stabilizzato un percorso carrello.`,
  }),
);

const noTrainOffered = rule(
  'branch-direction-taken',
  (state, end) => inbound.get(state, end) !== undefined,
  (name) => ({
    en: `The block at ${name} has been taken for a train from the branch.`,
    it: `Sul punto ${name} è in atto una presa di senso per un treno in arrivo.`,
  }),
);

const directionUnused = rule(
  'branch-direction-not-held',
  (state, end) => inbound.get(state, end) !== 'taken',
  (name) => ({
    en: `The block at ${name} has not been taken for an arrival, or its train is already on the line.`,
    it: `Sul punto ${name} manca la presa di senso per un arrivo, o il treno è già in linea.`,
  }),
);

const staffed = rule(
  'branch-dco-needed',
  (state, { station }) => !isLocal(state, station),
  () => ({
    en: "The branch's DCO can be shut out only while a DM works the whole PdS.",
    it: 'Il DCO della diramata si può escludere solo con PdS presenziato.',
  }),
);

const isCtc = leadsTo('ctc');
const common = { clause: CTC, roles: ['branch-dco'], params: { station, linePoint } } as const;
const byItsDco = [isCtc, notShutOut];
const onIt = ({ linePoint }: AtLinePoint): boolean => linePoint.branch?.worked === 'ctc';

const COMMANDS = [
  command({
    ...common,
    type: 'branch.consent',
    title: {
      en: 'Consent to the departure on to the branch',
      it: 'Consenso del DCO della diramata alla partenza',
    },
    requires: [...byItsDco, departureAwaited],
    effect: ({ state, linePoint }) => granted.set(state, linePoint, true),
  }),
  command({
    ...common,
    type: 'branch.withdraw',
    title: { en: 'Withdraw that consent', it: 'Annullamento del consenso del DCO della diramata' },
    requires: [...byItsDco, departureAwaited],
    effect: ({ state, linePoint }) => granted.set(state, linePoint, false),
  }),
  command({
    ...common,
    type: 'branch.inhibit',
    title: { en: 'Inhibit the signals towards the branch', it: 'Inibizione dei segnali verso la diramata' },
    requires: byItsDco,
    effect: ({ state, linePoint }) => inhibited.set(state, linePoint, true),
  }),
  command({
    ...common,
    type: 'branch.allow',
    title: { en: 'Lift that inhibition', it: "Rimozione dell'inibizione verso la diramata" },
    requires: byItsDco,
    confirmation: {
      class: 'protected',
      consequence: ({ station, linePoint }) => ({
        en: `The signals towards ${linePoint.name} at ${station.name} may clear at once. You attest that the reason for inhibiting them has ended.`,
        it: `I segnali verso il punto ${linePoint.name} di ${station.name} potranno aprirsi subito. Si attesta che il motivo dell'inibizione è cessato.`,
      }),
    },
    effect: ({ state, linePoint }) => inhibited.set(state, linePoint, false),
  }),
  command({
    ...common,
    type: 'branch.send',
    title: {
      en: 'Take the block for a train from the branch',
      it: 'Presa di senso per un treno dalla diramata',
    },
    requires: [
      isCtc,
      ...[inService, lineFree(CTC), noDeparture(CTC)].map((each) => when(onIt, each)),
      noPathStabilised,
      noTrainOffered,
    ],
    effect: ({ state, linePoint }) => inbound.set(state, linePoint, 'taken'),
  }),
  command({
    ...common,
    type: 'branch.cancel-send',
    title: { en: 'Give the block back', it: 'Annullamento della presa di senso' },
    requires: [isCtc, directionUnused],
    effect: ({ state, linePoint }) => inbound.set(state, linePoint, undefined),
  }),
  command({
    ...common,
    type: 'branch.exclude-dco',
    title: { en: "Shut the branch's DCO out", it: 'Esclusione del DCO della diramata' },
    roles: ['dm'],
    requires: [isCtc, staffed],
    effect: ({ state, linePoint }) => dcoExcluded.set(state, linePoint, true),
  }),
  command({
    ...common,
    type: 'branch.include-dco',
    title: { en: "Let the branch's DCO back in", it: 'Reinclusione del DCO della diramata' },
    roles: ['dm'],
    requires: [isCtc],
    effect: ({ state, linePoint }) => dcoExcluded.set(state, linePoint, false),
  }),
];

/** A branch under the DCO of another system (4.1.1). */
export const otherDcoFeature: Feature = {
  commands: COMMANDS,
  contributes: [
    signalWaits.answeredBy(branchDcoWaits),
    closeLine.restrainedBy(noTrainOffered),
    branchIsSending.when((state, end) => inbound.get(state, end) !== undefined),
    selectRegime.restrainedBy(
      toEnterJ('branch-dco-shut-out', ({ state, station }) => excludedDcos(state, station)),
      toEnterDivided('branch-dco-bars-j-dl', [CTC], ({ state, station }) => excludedDcos(state, station)),
    ),
    setPermanentRoute.restrainedBy(
      condition<AtStation>('branch-dco-bars-unattended', CTC, ({ state, station }) =>
        excludedDcos(state, station),
      ),
    ),
  ],
  settle: (state, station) => {
    for (const end of branchesOf(station, 'ctc')) {
      const [section, direction] = [firstSection(end), inbound.get(state, end)];
      if (consentAt(state, end) === 'none') granted.set(state, end, false);
      if (direction === 'taken' && isOccupied(state, section)) inbound.set(state, end, 'used');
      if (direction === 'used' && isFree(state, section)) inbound.set(state, end, undefined);
    }
  },
  controls: (station) => {
    const ends = branchesOf(station, 'ctc');
    return [
      ...forEach(ends, 'branch-consent', consentAt),
      ...forEach(ends, 'branch-inhibition', onOff(inhibited.get)),
      ...forEach(
        ends,
        'branch-arrival',
        onOff((state, end) => inbound.get(state, end) !== undefined),
      ),
      ...forEach(ends, 'branch-dco', (state, end) => (dcoExcluded.get(state, end) ? 'excluded' : 'included')),
    ];
  },
};
