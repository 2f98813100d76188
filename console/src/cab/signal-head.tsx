import type { ReactNode } from 'react';
import type { SignalView } from '../protocol';

export const LIGHT_PITCH = 22;

export function lightsOf({ aspect }: SignalView): string[] {
  return aspect.split('-');
}

/** Its lights from the top, the lowest at the origin. Below them come its avanzamento or avvio and its letter, if lit. */
export function SignalHead({ signal }: { signal: SignalView }): ReactNode {
  const { degraded, letter } = signal;
  const lights = lightsOf(signal);
  const top = -(lights.length - 1) * LIGHT_PITCH;
  return (
    <g className="signal-head">
      <rect x={-14} y={top - 14} width={28} height={28 - top} rx={14} />
      {lights.map((colour, index) => (
        <circle key={colour} className={colour} cy={top + index * LIGHT_PITCH} r={8} />
      ))}
      {degraded !== 'off' && (
        <g className={degraded}>
          <rect x={-14} y={16} width={28} height={12} rx={3} />
          <circle className="white" cx={-6} cy={22} r={3.5} />
          <circle className="white" cx={6} cy={22} r={3.5} />
        </g>
      )}
      {letter !== 'off' && (
        <g className={letter.endsWith('flashing') ? 'flashing' : undefined}>
          <rect x={-8} y={30} width={16} height={17} rx={2} />
          <text y={43}>{letter[0]}</text>
        </g>
      )}
    </g>
  );
}
