import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { CAB } from './words';

/** Lit, it is filled and has a dot; dark, it is an outline. So it can be read without its colour. */
export function Indicator({
  name,
  colour,
  isLit,
}: {
  name: string;
  colour: string;
  isLit: boolean;
}): ReactNode {
  const say = useSay();
  return (
    <span
      className={isLit ? `indicator lit ${colour}` : 'indicator'}
      role="img"
      aria-label={`${name}: ${say(isLit ? CAB.lit : CAB.dark)}`}
    >
      {isLit ? '●' : '○'} {name}
    </span>
  );
}
