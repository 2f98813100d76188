import type { ReactNode } from 'react';
import {
  BlockGlyph,
  BufferGlyph,
  CrossingGlyph,
  Flags,
  flagWidth,
  RockfallGlyph,
  ShoeGlyph,
  SignalGlyph,
  TrainGlyph,
  type Flag,
} from '../diagram/glyphs';
import type { RailState } from '../diagram/rail-state';
import { useSay, type Say } from '../language/language';
import { ELEMENTS, FLAGS } from '../language/terms';
import { text } from '../language/text';
import { WORDS } from '../language/words';
import type { Text } from '../protocol';

const rail = (state: RailState): ReactNode => <path className={`rail section ${state}`} d="M-20 0h40" />;

const blades = (lie: string): ReactNode => (
  <g className={`point ${lie}`}>
    <path className="rail free" d="M-20 4h12M5 4h15M3 -3l6 -5" />
    <circle cx={-5} cy={3} r={5.5} />
    {lie === 'unknown' && (
      <text x={17} y={-4}>
        ?
      </text>
    )}
  </g>
);

function entries(say: Say): [symbol: ReactNode, meaning: Text][] {
  const flag = (label: Text, tone: Flag['tone']): ReactNode => {
    const flag = { label: say(label), tone };
    return (
      <g transform={`translate(${-flagWidth(flag) / 2})`}>
        <Flags flags={[flag]} side="B" />
      </g>
    );
  };
  const road = (state: string): ReactNode => (
    <g transform="scale(0.7)">
      <CrossingGlyph state={state} reach={15} />
    </g>
  );
  return [
    [rail('free'), text('Free', 'Libero')],
    [rail('registered'), text('Route registered', 'Itinerario registrato')],
    [rail('locked'), text('Route locked', 'Itinerario bloccato')],
    [rail('occupied'), text('Occupied', 'Occupato')],
    [rail('unknown'), text('Unknown', 'Stato sconosciuto')],
    [
      <>
        {rail('closed')}
        <BlockGlyph heading="B" closed />
      </>,
      text('Out of service', 'Fuori servizio'),
    ],
    [
      <>
        {rail('free')}
        <BlockGlyph heading="B" closed={false} />
      </>,
      text('Block direction', 'Senso del blocco'),
    ],
    [
      <>
        {rail('free')}
        <BlockGlyph heading="A" closed={false} reversed />
      </>,
      text('Block inverted', 'Blocco invertito'),
    ],
    [<SignalGlyph aspect="red" heading="B" />, text('Stop', 'Via impedita')],
    [
      <SignalGlyph aspect="red" heading="B" waiting />,
      text('Stop, waiting to clear', 'In attesa di aprirsi'),
    ],
    [<SignalGlyph aspect="green" heading="B" />, text('Clear', 'Via libera')],
    [<SignalGlyph aspect="yellow" heading="B" />, text('Clear, with warning', 'Via libera con avviso')],
    [
      <path className="rail free" d="M-20 4h40M1 -3l7 -6" />,
      text('Point: gap on unset leg', 'Deviatoio: ramo escluso'),
    ],
    [blades('moving'), text('Point moving', 'Deviatoio in manovra')],
    [blades('unknown'), text('Point not detected', 'Deviatoio senza controllo')],
    [<rect className="platform" x={-16} y={-2} width={32} height={5} />, text('Halt', 'Fermata')],
    [<g className="local">{rail('free')}</g>, text('Not telecontrolled', 'Non telecomandato')],
    [<path className="siding" d="M-20 0h40" />, text('Siding, no detection', 'Binario senza c.d.b.')],
    [<BufferGlyph side="B" />, text('Buffer stop', 'Paraurti')],
    [<ShoeGlyph />, ELEMENTS.shoe],
    [<RockfallGlyph />, text('Rockfall detector', 'Caduta massi')],
    [road('open'), text('Crossing open', 'PL aperto')],
    [road('closed'), text('Crossing closed', 'PL chiuso')],
    [<TrainGlyph number="2104" heading="B" />, text('Train', 'Treno')],
    [<TrainGlyph number="?" heading="B" />, text('Unidentified train', 'Treno non identificato')],
    [flag(text('J'), 'remote'), text('Worked by the DCO', 'In telecomando')],
    [flag(text('SP'), 'local'), text('Worked by its DM', 'Retto dal DM')],
    [flag(FLAGS.manual, 'local'), text('Auto routing off', 'Automatismi esclusi')],
    [flag(FLAGS.inhibited, 'barred'), text('Signals inhibited', 'Segnali inibiti')],
    [flag(FLAGS.consentRequested, 'request'), text('Consent requested', 'Consenso richiesto')],
    [flag(FLAGS.consentGranted, 'granted'), text('Consent granted', 'Consenso concesso')],
    [flag(FLAGS.inversionReceived, 'request'), text('Inversion requested', 'Inversione richiesta')],
    [flag(FLAGS.regimeConsent('SPT'), 'granted'), text('Regime consented', 'Regime consentito')],
  ];
}

export function Legend(): ReactNode {
  const say = useSay();
  return (
    <section className="pane legend" aria-label={say(WORDS.legend)}>
      <header>
        <h2>{say(WORDS.legend)}</h2>
      </header>
      <ul className="pane-body">
        {entries(say).map(([symbol, meaning]) => (
          <li key={meaning.en}>
            <svg viewBox="-29 -11 58 22" aria-hidden>
              {symbol}
            </svg>
            {say(meaning)}
          </li>
        ))}
      </ul>
    </section>
  );
}
