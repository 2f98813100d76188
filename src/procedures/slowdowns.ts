import type { Slowdown, Station } from '../line/model';
import type { Awaited } from '../protocol/onboard';
import { formatList } from '../protocol/orders';
import { letterPutOut } from '../regimes/letters';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { train, type OnTrain } from '../rules/params';
import type { AreaState, Train } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { openCall } from './calls';
import { awaited, lastSaid, prescribe, sentences } from './communications';
import { ERROR_44, reportError44 } from './error-44';
import { closeRequest, requestName } from './maintenance';
import { byItsPost, postFor } from './posts';
import { restrict } from './restrictions';
import { joined } from './terms';
import { prescriptionWaits, termsOf, unmanagedFor, untold, type Meeting } from './unmanaged';

function slowdownsOf({ linePoints }: Station): Slowdown[] {
  return linePoints.get('B1')?.lineTrack.stretch.slowdowns ?? [];
}

/** The train that has called is told in the answer. */
function due(state: AreaState, train: Train): Meeting[] {
  return untold(state, train).filter(({ slowdown }) => slowdown.id !== openCall(state, train)?.slowdown);
}

const hasOneAhead = condition<OnTrain>(
  'nothing-to-prescribe',
  ERROR_44,
  ({ state, train }) =>
    due(state, train).length === 0 && {
      en: `Train ${train.number} has no unmanaged slowdown ahead that it has not been told of.`,
      it: `Il treno ${train.number} non ha davanti rallentamenti non gestiti ancora da prescrivere.`,
    },
);

const prescribeSpeed = command({
  type: 'slowdown.prescribe',
  title: { en: "Give it the slowdown's speed", it: 'Prescrizione della velocità di rallentamento' },
  clause: 'IEAT 26.8.4',
  roles: OPERATORS,
  params: { train },
  requires: [hasOneAhead, byItsPost<OnTrain>(ERROR_44, ({ state, train }) => postFor(state, train))],
  effect: (request) => {
    const { state, train } = request;
    const terms = joined(...due(state, train).map((meeting) => termsOf(state, meeting)));
    prescribe(request, postFor(state, train), {
      formula: 'slowdown.prescribe',
      fields: { terms: sentences(terms.sentences) },
    });
    restrict(state, train, terms.restrictions);
  },
  notice: lastSaid,
});

function awaitedPrescription(state: AreaState, train: Train): Awaited[] {
  return due(state, train).map(() => ({ command: prescribeSpeed.type, post: postFor(state, train) }));
}

export const slowdownsFeature: Feature = {
  commands: [reportError44, prescribeSpeed],
  contributes: [
    signalWaits.answeredBy(prescriptionWaits),
    letterPutOut.when((state, route) => prescriptionWaits(state, route).length > 0),
    awaited.answeredBy(awaitedPrescription),
    closeRequest.followedBy(({ state, station, request }) => {
      const repaired = slowdownsOf(station).find((slowdown) => requestName('slowdown', slowdown) === request);
      if (repaired) unmanagedFor.set(state, repaired, undefined);
    }),
  ],
  controls: (station) =>
    forEach(slowdownsOf(station), 'unmanaged', (state, slowdown) =>
      formatList(unmanagedFor.get(state, slowdown) ?? []),
    ),
};
