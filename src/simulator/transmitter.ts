import { along } from '../line/geography';
import { kmAt } from '../line/kilometres';
import { SSB_BUTTONS, SSB_HEARTBEAT_MS, type BrakingState } from '../protocol/onboard';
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

/** A train's end of the radio: it sends the SSB's reports and then the driver's calls, and hears its own controls. */
export class Transmitter {
  private calls: TrainCommand[] = [];
  /** Absent until the centre has had the train's data over the present link. */
  private last?: { readonly state: string; readonly at: number };
  private isOpen = false;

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

  transmit(now: number): void {
    const { radio, ssb } = this;
    if (ssb.injected.strike('radio-silence')) this.silentUntil = now + SILENCE_MS;
    this.isOpen = now >= this.silentUntil && radio.isUp(this.train);
    if (!this.isOpen) {
      this.last = undefined;
      return;
    }
    if (!this.last) this.sendData();
    const params = this.stateAt(now);
    const state = `${Object.values(params).join(' ')} ${ssb.motion.speed > 0}`;
    if (state !== this.last?.state || Math.abs(now - this.last.at) >= SSB_HEARTBEAT_MS) {
      // Rounded up, so that a train that creeps is not taken to be standing.
      const speed = Math.ceil(kmh(ssb.motion.speed) - 1e-6) + 0;
      radio.send('train', this.command('ssb.report', { ...params, speed, km: kmOf(ssb.motion), seq: now }));
      this.last = { state, at: now };
    }
    for (const call of this.calls.splice(0)) radio.send('driver', call);
  }

  signOff(): void {
    if (this.radio.isUp(this.train)) this.radio.send('train', this.command('ssb.sign-off', {}));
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

  private stateAt(now: number): Params {
    const { ssb } = this;
    const { state } = ssb;
    const pressed = SSB_BUTTONS.filter((button) => isPressed(state, button, now));
    const braking = brakingOf(state);
    return {
      mode: modeOf(ssb),
      code: state.code,
      braking: braking === 'none' ? undefined : braking,
      error: state.error,
      faults: state.faults.length > 0 ? state.faults : undefined,
      pressed: pressed.length > 0 ? pressed : undefined,
      vmc: vmcOf(ssb),
      hours: hoursSinceSelfTest(state, now),
    };
  }

  private command(type: string, params: Params): TrainCommand {
    const given = Object.entries(params).filter(([, value]) => value !== undefined);
    return {
      ...(Object.fromEntries(given) as Record<string, TrainCommand[string]>),
      type,
      train: this.train,
    };
  }
}
