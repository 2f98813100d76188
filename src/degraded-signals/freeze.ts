import { closeLine, closeLineRegardless, reopenLine } from '../block/closure';
import { consentRegardless, consentToInversion, requestInversion } from '../block/inversion';
import { spanFrom } from '../block/span';
import type { Station } from '../line/model';
import type { Text } from '../protocol/text';
import { holdPoints } from '../routes/hold-points';
import { setRoute } from '../routes/set-route';
import { signalWaits } from '../routes/signals';
import { condition } from '../rules/condition';
import type { AtLinePoint, AtStation } from '../rules/params';
import type { AreaState } from '../rules/state';
import { orderedPosition } from '../stations/equipment';
import { flashingRoute } from './movement';

// What a flashing movement does to its PdS.

const FREEZE = '5.1.3.2.3';

function frozenBy(state: AreaState, station: Station): Text | undefined {
  const route = flashingRoute(state, station);
  return (
    route && {
      en: `${station.code} is frozen by the flashing movement on route ${route.name}, until that is destroyed.`,
      it: `${station.code} è bloccata dal movimento a luce lampeggiante sull'itinerario ${route.name}, fino alla sua distruzione.`,
    }
  );
}

export const notFrozen = condition<AtStation>('flashing-movement', FREEZE, ({ state, station }) =>
  frozenBy(state, station),
);

/** The train may take the wrong line, so none of the PdS's lines is worked, from either end. */
const neitherEndFrozen = condition<AtLinePoint>('flashing-movement', FREEZE, ({ state, linePoint }) =>
  spanFrom(state, linePoint).linePoints.flatMap(({ station }) => frozenBy(state, station) ?? []),
);

export const FREEZE_RESTRAINTS = [
  setRoute.restrainedBy(notFrozen),
  ...[
    requestInversion,
    consentToInversion,
    consentRegardless,
    closeLine,
    closeLineRegardless,
    reopenLine,
  ].map((each) => each.restrainedBy(neitherEndFrozen)),
  holdPoints('flashing-movement', FREEZE, (state, point) => {
    const text = frozenBy(state, point.station);
    return text && { position: orderedPosition(state, point), ...text };
  }),
  signalWaits.answeredBy((state, { station }) => (flashingRoute(state, station) ? ['flashing'] : [])),
];
