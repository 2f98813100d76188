import type { Say } from '../language/language';
import { FLAGS } from '../language/terms';
import type { Text } from '../protocol';
import type { StationControls } from '../state/control-store';
import type { Flag } from './glyphs';

type Candidate = readonly [raised: boolean, label: Text, tone: Flag['tone']];

function raised(say: Say, candidates: readonly Candidate[]): Flag[] {
  return candidates.filter(([up]) => up).map(([, label, tone]) => ({ label: say(label), tone }));
}

export function regimeFlag(regime: string): Flag {
  if (regime === 'unknown') return { label: '?', tone: 'unknown' };
  if (regime === 'TP/NC') return { label: regime, tone: 'plain' };
  if (regime.endsWith('EDCO')) return { label: regime, tone: 'barred' };
  return { label: regime, tone: regime.includes('J') ? 'remote' : 'local' };
}

export function stationFlags(controls: StationControls, say: Say): Flag[] {
  const consent = controls.read('regime-consent');
  const automatic = controls.read('auto-routing');
  return raised(say, [
    [controls.read('link') !== 'up', FLAGS.linkDown, 'unknown'],
    [consent !== 'none' && consent !== 'unknown', FLAGS.regimeConsent(consent), 'granted'],
    [automatic === 'off', FLAGS.manual, 'local'],
    [automatic === 'paused', FLAGS.paused, 'plain'],
  ]);
}

export function linePointFlags(controls: StationControls, name: string, say: Say): Flag[] {
  const consent = controls.read('consent', name);
  const inversion = controls.read('block-request', name);
  return raised(say, [
    [controls.read('inhibition', name) === 'on', FLAGS.inhibited, 'barred'],
    [consent === 'requested', FLAGS.consentRequested, 'request'],
    [consent === 'granted', FLAGS.consentGranted, 'granted'],
    [inversion === 'received', FLAGS.inversionReceived, 'request'],
    [inversion === 'sent', FLAGS.inversionSent, 'plain'],
  ]);
}
