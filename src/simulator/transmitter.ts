import { along } from '../line/geography';
import { kmAt } from '../line/kilometres';
import { SSB_BUTTONS, SSB_HEARTBEAT_MS, type BrakingState, type SsbMode } from '../protocol/onboard';
import { kmh } from './braking';
import type { Motion } from './motion';
import type { Radio, TrainCommand } from './radio';
import { modeOf, vmcOf } from './ssb/mode';
import { hoursSinceSelfTest, isPressed, type Ssb, type SsbState } from './ssb/state';

const SILENCE_MS = 120_000;

type Params = Readonly<Record<string, TrainCommand[string] | undefined>>;

export function kmOf({ line, heading, frontMetres }: Motion): number {
  return kmAt(line, along(heading, frontMetres));
}

export function brakingOf({ emergency, warning }: SsbState): BrakingState {
  if (emergency) return 'emergency';
  return warning ? 'warning' : 'none';
}

/** What is reported at once when it changes. Each field can be compared by identity. */
interface Status extends Pick<SsbState, 'code' | 'error' | 'faults'> {
  readonly mode: SsbMode;
  readonly braking: BrakingState;
  readonly pressed: string;
  readonly vmc?: number;
  readonly hours: number;
}

const STATUS_FIELDS = ['mode', 'code', 'braking', 'error', 'faults', 'pressed', 'vmc', 'hours'] as const;

function statusOf(ssb: Ssb, now: number): Status {
  const { state } = ssb;
  return {
    mode: modeOf(ssb),
    code: state.code,
    braking: brakingOf(state),
    error: state.error,
    faults: state.faults,
    pressed: SSB_BUTTONS.filter((button) => isPressed(state, button, now)).join(),
    vmc: vmcOf(ssb),
    hours: hoursSinceSelfTest(state, now),
  };
}

/** A train's end of the radio: it sends the SSB's reports and then the driver's calls, and hears its own controls. */
export class Transmitter {
  private calls: TrainCommand[] = [];
  /** Absent until the centre has had the train's data over the present link. */
  private last?: { readonly status: Status; readonly isMoving: boolean; readonly at: number };
  private isOpen = false;
  private hasSignedOff = false;

  constructor(
    private readonly train: string,
    private readonly ssb: Ssb,
    private readonly radio: Radio,
    public silentUntil = 0,
  ) {}

  /** Undefined while the centre cannot be heard. */
  hear(kind: string): string | undefined {
    return this.isOpen ? this.radio.control(this.train, kind) : undefined;
  }

  /** False if there is nobody to call. */
  call(type: string, params: Params = {}): boolean {
    if (this.isOpen) this.calls.push(this.command(type, params));
    return this.isOpen;
  }

  transmit(now: number, isLast: boolean): void {
    const { radio, ssb } = this;
    if (this.hasSignedOff) return;
    if (this.last && !ssb.state.atOrigin && ssb.injected.strike('radio-silence'))
      this.silentUntil = now + SILENCE_MS;
    this.isOpen = now >= this.silentUntil && radio.isUp(this.train);
    if (!this.isOpen) {
      this.last = undefined;
      return;
    }
    if (!this.last) this.sendData();
    const status = statusOf(ssb, now);
    const isMoving = ssb.motion.speed > 0;
    const { last } = this;
    const isNews =
      last?.isMoving !== isMoving || STATUS_FIELDS.some((name) => last.status[name] !== status[name]);
    if (isNews || Math.abs(now - last.at) >= SSB_HEARTBEAT_MS) {
      this.report(status, now);
      this.last = { status, isMoving, at: now };
    }
    for (const call of this.calls.splice(0)) radio.send('driver', call);
    if (isLast) radio.send('train', this.command('ssb.sign-off', {}));
    this.hasSignedOff = isLast;
  }

  private sendData(): void {
    const { brakedMassPercent, lengthMetres, maxSpeedKmh, massTonnes, ...rest } = this.ssb.state.data;
    const data = {
      brakedMass: brakedMassPercent,
      length: lengthMetres,
      maxSpeed: maxSpeedKmh,
      mass: massTonnes,
    };
    this.radio.send('train', this.command('ssb.data', { ...data, ...rest }));
  }

  private report({ mode, code, braking, error, faults, pressed, vmc, hours }: Status, now: number): void {
    const { motion } = this.ssb;
    const report = this.command('ssb.report', {
      mode,
      // Rounded up, so that a train that creeps is not taken to be standing.
      speed: Math.ceil(kmh(motion.speed) - 1e-6) + 0,
      km: kmOf(motion),
      code,
      braking: braking === 'none' ? undefined : braking,
      error,
      faults: faults.length > 0 ? faults : undefined,
      pressed: pressed ? pressed.split(',') : undefined,
      vmc,
      hours,
      // A paused clock would number two reports alike, even across a restart.
      seq: this.last && now > this.last.at ? now : undefined,
    });
    this.radio.send('train', report);
  }

  private command(type: string, params: Params): TrainCommand {
    const command: Record<string, TrainCommand[string]> = { type, train: this.train };
    for (const name in params) if (params[name] !== undefined) command[name] = params[name];
    return command as TrainCommand;
  }
}
