import type { ReactNode } from 'react';
import './fittings.css';

/** A lock with its key in it, or the bare keyhole. The words beside it say the same. */
export function KeyLock({ place }: { place: string }): ReactNode {
  return (
    <svg className={`key-lock key-lock-${place} picture`} viewBox="-14 -14 52 28" aria-hidden>
      <circle className="barrel" r={12} />
      {place === 'in' && (
        <path
          className="brass"
          fillRule="evenodd"
          d="M-3-3h17a11 11 0 1 1 0 6h-17a3 3 0 0 1 0-6zM29-4a4 4 0 1 0 0 8a4 4 0 0 0 0-8z"
        />
      )}
      {place === 'out' && <path className="keyhole" d="M-2 0a4 4 0 1 1 4 0l2 8h-8z" />}
      {place !== 'in' && place !== 'out' && <text y={5}>?</text>}
    </svg>
  );
}
