import { permanentRegime, regimesOf } from '../line/families';
import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import { station, type AtStation } from '../rules/params';
import { noPermanentRoute, OPERATORS } from '../stations/operator';
import { hasPermanentRoute, regimeOf } from '../stations/regime';
import { beginForming } from './forming';
import { byDcoInJOrDmInEdco, soughtRegime, YARD_READY } from './permanent-conditions';

const hasOne = condition<AtStation>(
  'no-permanent-route-here',
  ['3.1', '3.1.7'],
  ({ station }) =>
    station.control === 'gate' && {
      en: `${station.code} has only the regimes ${regimesOf(station).join(' and ')}.`,
      it: `${station.code} dispone dei soli regimi ${regimesOf(station).join(' e ')}.`,
    },
);

const fromJOrEdco = condition<AtStation>(
  'not-in-j-or-edco',
  {
    among: ['3.1', '3.1.1.4', '3.1.1.5', '3.1.4', '3.1.5', '3.1.6.3'],
    cited: ({ state, actor, station }) => {
      const clauses = permanentRegime(station, 'J') === 'TP/J' ? ['3.1.1.4', '3.1.4'] : ['3.1.1.5', '3.1.5'];
      if (regimeOf.get(state, station) === 'J-DL') return ['3.1', '3.1.6.3'];
      return actor.role === 'dco' ? clauses : clauses.toReversed();
    },
  },
  ({ state, station }) =>
    ['J-DL', 'SPT', 'SP', 'SPI'].includes(regimeOf.get(state, station)) && {
      en: `${station.code} is in ${regimeOf.get(state, station)}: the permanent route is set by the DCO in J, or by the DM in EDCO.`,
      it: `${station.code} è in ${regimeOf.get(state, station)}: il tracciato permanente si istituisce dal DCO in J, o dal DM in EDCO.`,
    },
);

export const setPermanentRoute = command({
  type: 'permanent-route.set',
  title: {
    en: 'Set the permanent route (TP or AutA)',
    it: 'Attuazione del tracciato permanente (TP o AutA)',
  },
  clause: '3.1.1.4',
  roles: OPERATORS,
  params: { station },
  requires: [
    ...byDcoInJOrDmInEdco,
    hasOne,
    fromJOrEdco,
    noPermanentRoute,
    ...YARD_READY.map((each) =>
      when<AtStation>(({ state, station }) => !hasPermanentRoute(state, station), each),
    ),
  ],
  effect: ({ state, station }) => beginForming(state, station, soughtRegime(state, station)),
});
