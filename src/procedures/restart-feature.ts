import { isMoving } from '../onboard/feed';
import { reported } from '../onboard/report';
import { stationsConcerned } from '../onboard/whereabouts';
import type { Feature } from '../rules/feature';
import { poll } from '../rules/question';
import type { AreaState, Train } from '../rules/state';
import { awaitedCall, call, followReport, openCall, owedCall } from './calls';
import { awaited, readBack } from './communications';
import { authoriseRestart, awaitedAnswer } from './restart-answer';
import { reportGroundFault, requestRestart } from './restart-request';
import { stationsOfSpot } from './spots';

/** Whether another procedure has the train standing until it is answered. */
export const mustStand = poll<Train>('train-must-stand');

function movesTooSoon(state: AreaState, train: Train): boolean {
  const owed = owedCall.get(state, train);
  const isHeld =
    (owed?.braked && owed.hasStood) === true ||
    openCall(state, train) !== undefined ||
    mustStand.holds(state, train);
  return isHeld && isMoving(state, train);
}

export const restartFeature: Feature = {
  commands: [requestRestart, authoriseRestart, reportGroundFault],
  contributes: [
    reported.followedBy(followReport),
    awaited.answeredBy((state, train) => [...awaitedCall(state, train), ...awaitedAnswer(state, train)]),
    stationsConcerned.answeredBy((state, train) => stationsOfSpot(state, openCall(state, train)?.spot)),
    readBack.followedBy(({ state, train }) => call.set(state, train, openCall(state, train))),
  ],
  trainAlarms: [{ kind: 'unauthorised-move', cause: movesTooSoon }],
  trainControls: {
    restart: (state, train) =>
      openCall(state, train) ? 'requested' : call.get(state, train) ? 'authorised' : 'none',
  },
};
