import { regimesOf } from '../../line/families';
import type { Station } from '../../line/model';
import type { Actions, Stage } from '../stage';

function* leavePermanentRoute(stage: Stage, station: Station): Actions {
  if (stage.regime(station).endsWith('/EDCO')) yield stage.give('permanent-route.letters-off', station);
  yield stage.give('permanent-route.remove', station);
  if (stage.scene.value('regime-next', station) !== 'J') return;
  yield* stage.interlude(station);
  yield stage.wait(301);
}

/** Through each regime that lies on the way. */
export function* goTo(stage: Stage, station: Station, wanted: string): Actions {
  if (stage.regime(station) === wanted) return;
  if (stage.regime(station).includes('/')) yield* leavePermanentRoute(stage, station);
  const levers: string[] = regimesOf(station).filter((regime) => !regime.includes('/'));
  const [from, to] = [levers.indexOf(stage.regime(station)), levers.indexOf(wanted.replace(/.*\//, ''))];
  const way = to > from ? levers.slice(to, to + 1) : levers.slice(to, from).reverse();
  for (const regime of way) {
    if (regime !== 'EDCO') yield stage.give('regime.consent', station, { regime });
    yield stage.give('regime.select', station, { regime });
  }
  if (wanted.includes('/')) yield stage.give('permanent-route.set', station);
}

export function* regime(stage: Stage, station: Station): Actions {
  const wanted = stage.random.pickRare(regimesOf(station), 2, (each) => stage.coverage.timesEntered(each));
  yield* goTo(stage, station, wanted);
  yield* stage.interlude(station);
}
