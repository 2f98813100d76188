import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { RSC_CODES, SSB_FUNCTIONS, type CabButton, type CabView } from '../protocol';
import type { CabLink } from './cab-link';
import { Indicator } from './indicator';
import { KEYS } from './keys';
import { BUTTON_NAMES, CAB, GEMS } from './words';

const BUTTONS: readonly CabButton[] = ['PRE', 'SR', 'OVERRIDE', 'RF', 'RIC'];

/** The cruscotto: codes, modes, the message, and the buttons. */
export function SsbPanel({ cab, view }: { cab: CabLink; view: CabView }): ReactNode {
  const say = useSay();
  const { code, mode, lamps, vmcKmh, message, faults, data } = view;
  return (
    <section className="ssb" aria-label={say(CAB.ssb)}>
      <div className="gems" role="img" aria-label={code ? `${say(CAB.code)}: ${code}` : say(CAB.rscOff)}>
        {RSC_CODES.toReversed().map((each) => (
          <div key={each} className={each === code ? `gem lit ${GEMS[each].colour}` : 'gem'}>
            <span>{GEMS[each].legend}</span>
            {each}
          </div>
        ))}
      </div>
      <div className="indicators">
        {SSB_FUNCTIONS.map((name) => (
          <Indicator key={name} name={name} colour="blue" isLit={mode.split('+').includes(name)} />
        ))}
        {data.etcs && <Indicator name="ETCS" colour="blue" isLit={mode.startsWith('ETCS')} />}
        <Indicator name={`VMC ${vmcKmh ?? ''}`.trim()} colour="white" isLit={vmcKmh !== null} />
        <Indicator name="INFILL" colour="white" isLit={lamps.infill} />
        <Indicator name={say(CAB.reducedRelease)} colour="yellow" isLit={lamps.reducedRelease} />
      </div>
      <div className="monitor">
        <span>{[mode, ...faults].join(' · ')}</span>
        <strong role="status">{message && say(message)}</strong>
      </div>
      <div className="cab-buttons">
        {BUTTONS.filter((button) => button !== 'OVERRIDE' || data.etcs).map((button) => (
          <button
            key={button}
            type="button"
            className={`cab-button ${lampOf(button, lamps[button])}`}
            aria-label={`${button}, ${say(BUTTON_NAMES[button])}: ${say(lamps[button] ? CAB.lit : CAB.dark)}`}
            aria-keyshortcuts={KEYS[button]}
            onClick={() => void cab.operate({ type: 'press', button })}
          >
            <strong>{button}</strong> <small>{say(BUTTON_NAMES[button])}</small>
            <kbd data-key={KEYS[button]} />
          </button>
        ))}
      </div>
    </section>
  );
}

/** RF and RIC ask to be pressed, and the others tell that they have been. */
function lampOf(button: CabButton, isLit: boolean): string {
  if (!isLit) return '';
  return button === 'RF' || button === 'RIC' ? 'lit calling' : 'lit';
}
