import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { joined } from '../language/text';
import { WORDS } from '../language/words';
import { describeWaits, type StationLayout, type Text } from '../protocol';
import type { StationControls } from '../state/control-store';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { DIAGRAM } from './words';

export function WaitingSignals({ station: { code, signals } }: { station: StationLayout }): ReactNode {
  const { link, selector } = useWorkstation();
  const say = useSay();
  const controls = useValue(link.controls.of(code));
  const waiting = signals
    .map(({ name }) => ({ name, causes: describeWaits(controls.read('waiting', name)) }))
    .filter(({ causes }) => causes.length > 0);
  return (
    <div
      className="waiting-signals picture"
      role="group"
      aria-label={say(DIAGRAM.waitingSignals)}
      tabIndex={0}
    >
      <h2>{say(DIAGRAM.waitingSignals)}</h2>
      {waiting.length === 0 && <p className="muted">{say(DIAGRAM.noneWaits)}</p>}
      {waiting.map(({ name, causes }) => (
        <p key={name}>
          <button type="button" onClick={() => selector.inspect({ kind: 'signal', station: code, name })}>
            {say(DIAGRAM.signal(name))}
          </button>{' '}
          {say(DIAGRAM.waitsFor)} {say(joined(causes, '; '))}
        </p>
      ))}
    </div>
  );
}

/** Every zone of the PdS with its key, and the key TI. */
export function ZonesAndKeys({ station: { code } }: { station: StationLayout }): ReactNode {
  const say = useSay();
  const controls = useValue(useWorkstation().link.controls.of(code));
  const names = [...new Set([...controls.all('zone'), ...controls.all('key')].map(([name]) => name))];
  return (
    <div className="zones-and-keys picture" role="group" aria-label={say(DIAGRAM.zonesAndKeys)} tabIndex={0}>
      <h2>{say(DIAGRAM.zonesAndKeys)}</h2>
      <ul>
        {names.sort(BY_NAME.compare).map((name) => {
          const news = newsOf(name, controls);
          return (
            <li
              key={name}
              className={news.length > 0 || controls.read('key', name) !== 'in' ? 'unusual' : undefined}
            >
              <strong>{name}</strong> {say(joined([...news, keyOf(name, controls)], ', '))}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

const BY_NAME = new Intl.Collator('en', { numeric: true });

function newsOf(name: string, controls: StationControls): Text[] {
  const zone = controls.has('zone', name) ? controls.read('zone', name) : 'in-service';
  return zone === 'in-service' ? [] : [stateText('zone', zone)];
}

function keyOf(name: string, controls: StationControls): Text {
  const key = controls.read('key', name);
  if (key !== 'out') return key === 'in' ? DIAGRAM.keyIn : stateText('key', key);
  const holder = controls.read('key-holder', name);
  return ['none', 'unknown'].includes(holder) ? DIAGRAM.keyOut : WORDS.keyWith(holder);
}
