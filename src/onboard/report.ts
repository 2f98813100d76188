import { OVERSPEED_MARGIN_KMH } from '../protection/modes';
import {
  BRAKING_STATES,
  RSC_CODES,
  SSB_BUTTONS,
  SSB_ERRORS,
  SSB_FAULTS,
  SSB_MODES,
} from '../protocol/onboard';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { oneOf, optional, quantity, someOf, train, type OnTrain } from '../rules/params';
import { occurrence } from '../rules/question';
import type { AreaState, Train } from '../rules/state';
import { followCode } from './code-limit';
import { link, liveMotion, motion, status, type Motion, type Report, type Status } from './feed';
import { filed } from './file';
import { bindingKmh } from './limits';
import { inferFromTrip } from './passing';
import { illogicalCode, impossibleMode } from './plausibility';

/** What was wrong with the last report when it came. */
type Findings = { readonly mode?: string; readonly code?: string; readonly overspeed?: true };
export const findings = filed<Findings>('ssb-findings', {});

export interface Reported {
  readonly train: Train;
  readonly before: Status | undefined;
  readonly now: Report;
  /** Its code has gone where none should. */
  readonly hasLostCode: boolean;
}

/** Comes before the report's speed is judged, so that what it lifts no longer counts. */
export const reported = occurrence<Reported>('ssb-reported');

export const km = quantity({ en: 'km', it: 'progressiva km' }, -10_000, 10_000);

const inOrder = condition<OnTrain & { seq?: number }>(
  'report-out-of-order',
  'IEAT 30',
  ({ state, train, seq }) => {
    const last = motion.get(state, train)?.seq;
    return (
      seq !== undefined &&
      last !== undefined &&
      seq <= last && {
        en: `Report ${last} of train ${train.number} has already been taken, so ${seq} is late or a repeat.`,
        it: `Il rapporto ${last} del treno ${train.number} è già acquisito: il ${seq} è tardivo o ripetuto.`,
      }
    );
  },
);

function take(state: AreaState, train: Train, newStatus: Status, newMotion: Motion): void {
  const [lastStatus, lastMotion] = [status.get(state, train), motion.get(state, train)];
  // Two spreads in one literal are far slower, and this runs for every report.
  const last = lastStatus && lastMotion && Object.assign({}, lastStatus, lastMotion);
  const recent = liveMotion(state, train) && last;
  const now = Object.assign({}, newStatus, newMotion);
  status.set(state, train, newStatus);
  motion.set(state, train, {
    ...newMotion,
    seq: newMotion.seq ?? lastMotion?.seq,
  });
  link.set(state, train, 'live');
  followCode(state, train, last, now);
  if (now.error === 'trip' && lastStatus?.error !== 'trip') inferFromTrip(state, train, now.km);
  const code = illogicalCode(recent, now);
  reported.announce(state, {
    train,
    before: lastStatus,
    now,
    hasLostCode: code !== false && now.code === 'AC',
  });
  findings.set(state, train, {
    mode: impossibleMode(recent, now) || undefined,
    code: code || undefined,
    overspeed: now.speedKmh > bindingKmh(state, train) + OVERSPEED_MARGIN_KMH || undefined,
  });
}

/** The controls say `none` for what a report leaves out, so a report may say it too. */
function unlessNone<T>(value: T | 'none'): T | undefined {
  return value === 'none' ? undefined : value;
}

export const report = command({
  type: 'ssb.report',
  title: { en: 'Report the onboard state', it: 'Trasmissione dello stato di bordo' },
  clause: 'IEAT 30',
  roles: ['train'],
  params: {
    train,
    mode: oneOf(SSB_MODES, { en: 'mode', it: 'modalità' }),
    speed: quantity({ en: 'speed in km/h', it: 'velocità in km/h' }, 0, 600),
    km: optional(km),
    code: optional(oneOf([...RSC_CODES, 'none'] as const, { en: 'code', it: 'codice' })),
    braking: optional(oneOf(BRAKING_STATES, { en: 'braking', it: 'frenatura' })),
    error: optional(oneOf([...SSB_ERRORS, 'none'] as const, { en: 'error', it: 'errore' })),
    faults: optional(someOf(SSB_FAULTS, { en: 'faults', it: 'guasti' })),
    pressed: optional(someOf(SSB_BUTTONS, { en: 'buttons', it: 'pulsanti' })),
    vmc: optional(quantity({ en: 'VMC in km/h', it: 'VMC in km/h' }, 30, 50, 1)),
    hours: optional(quantity({ en: 'hours since the self-test', it: "ore dall'autotest" }, 0, 10_000)),
    seq: optional(
      quantity({ en: 'sequence number', it: 'numero progressivo' }, 0, Number.MAX_SAFE_INTEGER, 1),
    ),
  },
  requires: [inOrder],
  effect: ({
    state,
    train,
    mode,
    speed,
    km,
    code,
    braking = 'none',
    error,
    faults = [],
    pressed = [],
    vmc,
    hours,
    seq,
  }) =>
    take(
      state,
      train,
      {
        mode,
        braking,
        faults,
        pressed,
        code: unlessNone(code),
        error: unlessNone(error),
        vmcKmh: vmc,
        hours: hours && Math.floor(hours),
      },
      { at: state.now, speedKmh: speed, km, seq },
    ),
});

const hasReported = condition<OnTrain>(
  'no-reports',
  'IEAT 27',
  ({ state, train }) =>
    !status.get(state, train) && {
      en: `Train ${train.number} has not been reporting.`,
      it: `Il treno ${train.number} non ha trasmesso alcun rapporto.`,
    },
);

export const signOff = command({
  type: 'ssb.sign-off',
  title: { en: 'End the reports', it: 'Termine del servizio' },
  clause: 'IEAT 27',
  roles: ['train'],
  params: { train },
  requires: [hasReported],
  effect: ({ state, train }) => {
    link.set(state, train, 'off');
    findings.set(state, train, {});
  },
});
