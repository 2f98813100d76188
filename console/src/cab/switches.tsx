import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { SSB_FUNCTIONS, type CabInput, type CabView, type Text } from '../protocol';
import type { CabLink } from './cab-link';
import { CAB } from './words';

export function Switches({ cab, view }: { cab: CabLink; view: CabView }): ReactNode {
  const say = useSay();
  const switches: [Text, CabInput][] = [
    ...SSB_FUNCTIONS.map((name): [Text, CabInput] => {
      const type = view.faults.some((fault) => fault === `${name.toLowerCase()}-ground`)
        ? 'include'
        : 'exclude';
      return [CAB[type](name), { type, function: name }];
    }),
    [CAB.raiseVmc, { type: 'raise-vmc' }],
    [CAB.restart, { type: 'restart' }],
    [CAB.isolate, { type: 'isolate' }],
  ];
  return (
    <div className="buttons">
      {switches.map(([label, input], index) => (
        <button key={index} type="button" onClick={() => void cab.operate(input)}>
          {say(label)}
        </button>
      ))}
    </div>
  );
}
