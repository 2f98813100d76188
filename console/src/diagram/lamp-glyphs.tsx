import type { ReactNode } from 'react';
import type { Lamp } from './lamps';

const HALF_HEIGHT = 7;
const RAY = 3.5;

const diamond = (x: number, radius: number): string =>
  `M${x - radius} 0l${radius} ${-radius}l${radius} ${radius}l${-radius} ${radius}z`;

/** No two differ by colour alone. */
const FACES: Record<Lamp['kind'], { halfWidth: number; face: ReactNode }> = {
  letter: { halfWidth: 6.5, face: <rect x={-6.5} y={-7} width={13} height={14} rx={1.5} /> },
  avanzamento: {
    halfWidth: 10,
    face: [-5.3, 5.3].map((x) => <circle key={x} cx={x} r={4.3} />),
  },
  avvio: { halfWidth: 11, face: <path d={diamond(-5.7, 5.5) + diamond(5.7, 5.5)} /> },
  'c-light': { halfWidth: 6.5, face: <rect x={-6.5} y={-7} width={13} height={14} rx={1.5} /> },
  'c-light-rear': { halfWidth: 7.5, face: <circle r={7.5} /> },
  'lever-white': { halfWidth: 4.5, face: <rect x={-4.5} y={-4.5} width={9} height={9} /> },
  'lever-green': { halfWidth: 5.5, face: <path d="M-5.5 4.5L0 -5.5L5.5 4.5z" /> },
};

/** A flashing one has rays, as in a signalling book, so that it is known for one in a still picture. */
export function LampGlyph({ kind, letter, flashing }: Lamp): ReactNode {
  const { halfWidth, face } = FACES[kind];
  const rays = [-1, 1].flatMap((x) =>
    [-1, 1].map((y) => `M${x * (halfWidth + 0.5)} ${y * (HALF_HEIGHT - 0.5)}l${x * RAY} ${y * RAY}`),
  );
  return (
    <g className={`light ${kind}${flashing ? ' flashing' : ''}`}>
      {flashing && <path className="rays" d={rays.join('')} />}
      <g className="face">
        {face}
        {letter && <text>{letter}</text>}
      </g>
    </g>
  );
}

/** Side by side from the origin, to the right for a `direction` of 1 and to the left for -1. */
export function Lamps({ lamps, direction }: { lamps: readonly Lamp[]; direction: number }): ReactNode {
  const widthOf = ({ kind, flashing }: Lamp): number =>
    2 * (FACES[kind].halfWidth + (flashing ? RAY + 1 : 1.5));
  return lamps.map((lamp, index) => {
    const centre = lamps.slice(0, index).reduce((sum, each) => sum + widthOf(each), widthOf(lamp) / 2);
    return (
      <g key={index} transform={`translate(${direction * centre})`}>
        <LampGlyph {...lamp} />
      </g>
    );
  });
}

export function BlueLightGlyph({ unproved }: { unproved?: boolean }): ReactNode {
  return <path className={unproved ? 'blue-light unproved' : 'blue-light'} d={diamond(0, 7.5)} />;
}
