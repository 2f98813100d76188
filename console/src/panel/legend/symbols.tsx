import type { ReactNode } from 'react';
import {
  BlockGlyph,
  BufferGlyph,
  CrossingGlyph,
  KeyGlyph,
  RailGlyph,
  RockfallGlyph,
  ShoeGlyph,
  SignalGlyph,
  StablingGlyph,
  ZoneGlyph,
} from '../../diagram/glyphs';
import { BlueLightGlyph, LampGlyph } from '../../diagram/lamp-glyphs';
import { Continuation } from '../../diagram/line-view';
import type { RailState } from '../../diagram/rail-state';
import { TrainGlyph } from '../../diagram/train-glyph';
import { DIAGRAM } from '../../diagram/words';
import { text } from '../../language/text';
import type { Text } from '../../protocol';

export type Entry = readonly [symbol: ReactNode, meaning: Text];

const LENGTH = 'M-20 0h40';

const rail = (state: RailState): ReactNode => <RailGlyph state={state} path={LENGTH} />;

const over = (under: ReactNode, above: ReactNode): ReactNode => (
  <>
    {under}
    {above}
  </>
);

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

const road = (state: string): ReactNode => (
  <g transform="scale(0.7)">
    <CrossingGlyph state={state} reach={15} />
  </g>
);

export const TRACK_SYMBOLS: readonly Entry[] = [
  [rail('free'), text('Free', 'Libero')],
  [rail('registered'), text('Route registered', 'Itinerario registrato')],
  [rail('locked'), text('Route locked', 'Itinerario bloccato')],
  [rail('occupied'), text('Occupied', 'Occupato')],
  [rail('unknown'), text('Unknown', 'Stato sconosciuto')],
  [
    over(rail('free'), <BlockGlyph heading="B" closed={false} />),
    text('Block direction', 'Senso del blocco'),
  ],
  [
    over(rail('free'), <BlockGlyph heading="A" closed={false} reversed />),
    text('Block inverted', 'Blocco invertito'),
  ],
  [<SignalGlyph aspect="red" heading="B" />, text('Stop', 'Via impedita')],
  [<SignalGlyph aspect="red" heading="B" waiting />, text('Stop, waiting to clear', 'In attesa di aprirsi')],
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
  [
    <g className="point hand">
      <text>21</text>
    </g>,
    text('Hand-worked point', 'Deviatoio a mano'),
  ],
  [<BufferGlyph side="B" />, text('Buffer stop', 'Paraurti')],
  [road('open'), text('Crossing open', 'PL aperto')],
  [road('closed'), text('Crossing closed', 'PL chiuso')],
  [road('closing'), text('Crossing closing', 'PL in chiusura')],
  [<TrainGlyph number="2104" heading="B" />, text('Train', 'Treno')],
  [<RockfallGlyph state="ok" />, text('Rockfall detector', 'Rilevatore caduta massi')],
  [over(rail('free'), <ShoeGlyph state="closed" />), text('Derailer closed', 'Scarpa chiusa')],
  [
    <g transform="translate(0 4)">{over(rail('free'), <ShoeGlyph state="open" />)}</g>,
    text('Derailer open', 'Scarpa aperta'),
  ],
  [<Continuation x={0} y={0} band={0} />, text('Goes on at that letter', 'Prosegue a quella lettera')],
];

export const note = (label: string, className = ''): ReactNode => (
  <text className={`note ${className}`}>{label}</text>
);

export const FAULT_SYMBOLS: readonly Entry[] = [
  [
    <rect className="station-ground silent" x={-20} y={-9} width={40} height={18} rx={4} />,
    text('PdS that does not answer', 'PdS che non risponde'),
  ],
  [<SignalGlyph aspect="unknown" heading="B" />, text('Aspect unknown', 'Aspetto sconosciuto')],
  [<SignalGlyph aspect="red" heading="B" failed />, text('Lamps not proved', 'Lampade senza controllo')],
  [
    <g className="unproved">
      <LampGlyph kind="letter" letter="P" />
    </g>,
    text('Ordered lit, not known to be', 'Luce comandata, non controllata'),
  ],
  [road('unknown'), text('Crossing unknown', 'PL senza controllo')],
  [over(rail('free'), <ShoeGlyph state="unknown" />), text('Derailer unknown', 'Scarpa senza controllo')],
  [over(rail('free'), <ShoeGlyph state="moving" />), text('Derailer moving', 'Scarpa in manovra')],
  [<RockfallGlyph state="unknown" />, text('Rockfall detector unknown', 'Rilevatore massi senza controllo')],
  [note('CM1!'), text('Rocks have fallen', 'Caduta massi')],
  [<TrainGlyph number="2104" heading="B" isLastKnown />, DIAGRAM.lastKnown],
];

export const LIGHT_AND_WORK_SYMBOLS: readonly Entry[] = [
  [<LampGlyph kind="letter" letter="P" />, text('Letter P, D or A', 'Lettera P, D o A')],
  [<LampGlyph kind="letter" letter="P" flashing />, text('Letter, flashing', 'Lettera lampeggiante')],
  [<LampGlyph kind="avanzamento" />, text('Avanzamento')],
  [<LampGlyph kind="avanzamento" flashing />, text('Avanzamento, flashing', 'Avanzamento lampeggiante')],
  [<LampGlyph kind="avvio" />, text('Avvio')],
  [<LampGlyph kind="avvio" flashing />, text('Avvio, flashing', 'Avvio lampeggiante')],
  [over(rail('free'), <BlueLightGlyph />), text('Blue point light', 'Luce blu del deviatoio')],
  [<LampGlyph kind="c-light" letter="C" />, text('Front C', 'C anteriore')],
  [<LampGlyph kind="c-light-rear" letter="C" />, text('Rear C', 'C posteriore')],
  [rail('carrello-commanded'), text('Carrello path commanded', 'Carrello: comandato')],
  [rail('carrello'), text('Carrello path stabilised', 'Carrello: stabilizzato')],
  [over(rail('closed'), <BlockGlyph heading="B" closed />), text('Out of service', 'Fuori servizio')],
  [
    over(rail('closed'), <BlockGlyph heading="B" closed stabilised />),
    text('Out of service, stabilised', 'Fuori servizio stabilizzato'),
  ],
  [over(rail('free'), <KeyGlyph />), text('Hand key out', 'Chiave di manovra estratta')],
  [over(<ZoneGlyph path={LENGTH} stabilised={false} />, rail('free')), text('Zone excluded', 'Zona esclusa')],
  [
    over(<ZoneGlyph path="M-15 0h30" stabilised />, rail('free')),
    text('Zone stabilised: key out', 'Zona stabilizzata'),
  ],
  [rail('shunting'), text('Shunting route', 'Istradamento')],
  [
    over(rail('free'), <StablingGlyph from={{ x: -16, y: 0 }} to={{ x: 16, y: 0 }} state="confirmed" />),
    text('Independent for stabling', 'Indipendenza per sosta'),
  ],
  [
    over(rail('free'), <StablingGlyph from={{ x: -16, y: 0 }} to={{ x: 16, y: 0 }} state="unproved" />),
    text('Independence not proved', 'Sosta senza controllo'),
  ],
  [
    over(<path className="ambit" d="M-14 0h28" />, rail('free')),
    text("DM's ambit in J-DL", 'Ambito del DM in J-DL'),
  ],
  [rail('requested'), text('Route requested', 'Itinerario richiesto')],
  [<LampGlyph kind="lever-white" />, text("Lever's white lamp", 'Levetta: lampada bianca')],
  [<LampGlyph kind="lever-green" />, text("Lever's green lamp", 'Levetta: lampada verde')],
];
