import type { ReactNode } from 'react';

const POINTER = 'M0 0v15l4 -3.6l2.8 6l2.6 -1.2l-2.8 -5.8h5.2z';

/** A station in miniature, at one of the three steps of setting a route. */
export function GuideSketch({ step }: { step: number }): ReactNode {
  const isSet = step === 2;
  return (
    <svg className="guide-sketch" viewBox="0 0 220 54" aria-hidden>
      <path className="rails" d="M4 38h212M70 38l18 -24h84l18 24" />
      {isSet && <path className="way" d="M34 38h36l18 -24h72" />}
      {step === 0 && <rect className="picked" x={12} y={12} width={32} height={20} rx={4} />}
      <path className="post" d="M18 17v10m0 -5h10" />
      {isSet ? <path className="clear" d="M27 15l13 7l-13 7z" /> : <circle cx={32} cy={22} r={5.5} />}
      {step === 1 &&
        [6, 30].map((y) => <rect key={y} className="end" x={100} y={y} width={58} height={16} rx={4} />)}
      {!isSet && (
        <path
          className="pointer"
          d={POINTER}
          transform={step === 0 ? 'translate(37 26)' : 'translate(136 13)'}
        />
      )}
    </svg>
  );
}
