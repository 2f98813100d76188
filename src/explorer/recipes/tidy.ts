import { firstRegime } from '../../line/families';
import type { Station } from '../../line/model';
import { FIELD_EVENTS } from '../../scenarios/field-events';
import type { Actions, Stage } from '../stage';
import { goTo } from './regimes';

const FAULTY = ['unknown', 'failed', 'fallen', 'hot'];

/** By a control's kind and value. */
const UNDOING = new Map<string, { type: string; param?: string }>([
  ['inhibition on', { type: 'signals.allow', param: 'linePoint' }],
  ['line closed', { type: 'line.reopen', param: 'linePoint' }],
  ['block-request sent', { type: 'block.withdraw', param: 'linePoint' }],
  ['manual-locking flashing', { type: 'route.destroy', param: 'linePoint' }],
  ['manual-locking steady', { type: 'degraded.cancel', param: 'linePoint' }],
  ['manual-locking override', { type: 'degraded.cancel', param: 'linePoint' }],
  ['carrello commanded', { type: 'carrello.release-consent', param: 'linePoint' }],
  ['zone excluded', { type: 'zone.restore', param: 'zone' }],
  ['code removed', { type: 'code.restore', param: 'track' }],
  ['hand-lock unlocked', { type: 'hand-lock.revoke', param: 'point' }],
  ['stabling confirmed', { type: 'stabling.remove', param: 'track' }],
  ['rtb-link excluded', { type: 'rtb.restore', param: 'linePoint' }],
  ['hand-operation on', { type: 'hand-operation.revoke' }],
]);

/** Takes back whatever the controls show to be in hand, so that a PdS does not silt up. */
export function* tidy(stage: Stage, station: Station): Actions {
  const { scene } = stage;
  if (scene.value('link', station) === 'down') yield stage.field(`link.restore ${station.code}`);
  for (const control of scene.controlsOf(station)) {
    const { kind, name, value } = control;
    const where = `${station.code} ${name}`.trimEnd();
    if (FAULTY.includes(value) && FIELD_EVENTS.has(`${kind}.repair`))
      yield stage.field(`${kind}.repair ${where}`);
    if (kind === 'circuit' && !scene.isEmpty(control)) yield stage.field(`circuit.clear ${where}`);
    if (kind.endsWith('key-holder') && value !== 'none') {
      yield stage.give(
        kind.replace('-holder', '.return'),
        station,
        { [kind.replace(/-.*/, '')]: name },
        stage.named(value),
      );
    }
    const route = kind === 'route' && value !== 'idle' ? station.routes.get(name) : undefined;
    const end = route?.entry ?? route?.exit;
    if (end) yield stage.at(value === 'occupied' ? 'route.force-release' : 'route.destroy', end);
    const undo = UNDOING.get(`${kind} ${value}`);
    if (undo) yield stage.give(undo.type, station, undo.param ? { [undo.param]: name } : {});
  }
  if (stage.random.chance(0.5)) yield* goTo(stage, station, firstRegime(station));
}
