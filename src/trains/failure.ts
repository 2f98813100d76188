import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { slot, CENTRE, type AreaState, type Watched } from '../rules/state';
import { identifiedTrains } from './describer';

export const FAILURE = 'All. 3, 2.6';

const isDown = slot<Watched, boolean>('describer-down', false);
const DESCRIBER = { id: 'describer', watchers: [] };

/** While it is, no number is to be trusted (All. 3, 2.6). */
export function isDescriberDown(state: AreaState): boolean {
  return isDown.get(state, DESCRIBER);
}

/** The rules of every PdS and of every train may depend on it. */
function setDown(state: AreaState, down: boolean): void {
  const watchers = [CENTRE, ...state.line.stations.values(), ...identifiedTrains(state)] as const;
  isDown.set(state, { ...DESCRIBER, watchers }, down);
}

export const describerDown = condition<object>(
  'describer-working',
  FAILURE,
  ({ state }) =>
    !isDescriberDown(state) && {
      en: 'The train describer has not been declared failed.',
      it: 'Il train describer non è stato dichiarato guasto.',
    },
);

const describerWorking = condition<object>(
  'describer-failed',
  FAILURE,
  ({ state }) =>
    isDescriberDown(state) && {
      en: 'The train describer has already been declared failed.',
      it: 'Il train describer è già stato dichiarato guasto.',
    },
);

export const declareFailure = command({
  type: 'describer.fail',
  title: { en: 'Declare the describer failed', it: 'Dichiarazione di guasto al train describer' },
  clause: FAILURE,
  roles: ['dco', 'instructor'],
  params: {},
  requires: [describerWorking],
  effect: ({ state }) => setDown(state, true),
  notice: () => ({
    en: 'Automatic working has stopped. Notify the succession of trains to the gates and the staffed posts.',
    it: 'Gli automatismi sono sospesi. Notificare la successione dei treni alle stazioni porta e ai posti presenziati.',
  }),
});

export const endFailure = command({
  type: 'describer.restore',
  title: { en: 'Put the describer back in service', it: 'Ripristino del train describer' },
  clause: FAILURE,
  roles: ['dco'],
  params: {},
  requires: [describerDown],
  confirmation: {
    class: 'protected',
    consequence: () => ({
      en: 'Automatic working resumes on the numbers shown, and the notices of succession lapse. You attest that each number has been checked against its train.',
      it: 'Gli automatismi riprendono sui numeri indicati e le notifiche di successione decadono. Si attesta che ogni numero è stato verificato.',
    }),
  },
  effect: ({ state }) => setDown(state, false),
});
