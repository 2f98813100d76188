import { MarkGlyph } from '../../diagram/mark-glyphs';
import { RegimeDot, trainArrow } from '../../diagram/overview-marks';
import { TrainGlyph } from '../../diagram/train-glyph';
import { FurtherOut } from '../../diagram/train-labels';
import { DIAGRAM } from '../../diagram/words';
import type { Say } from '../../language/language';
import { text } from '../../language/text';
import { note, type Entry } from './symbols';

/** Of a PdS in detail, and of the strip under it. */
export function detailSymbols(say: Say): Entry[] {
  return [
    [<RegimeDot tone="remote" />, text('Strip: worked by the DCO', 'Striscia: in telecomando')],
    [<RegimeDot tone="local" />, text('Strip: worked by its DM', 'Striscia: retto dal DM')],
    [<RegimeDot tone="barred" />, text('Strip: DCO shut out', 'Striscia: DCO escluso')],
    [<RegimeDot tone="request" />, text('Strip: regime changing', 'Striscia: cambio di regime')],
    [<RegimeDot tone="plain" />, text('Strip: TP/NC', 'Striscia: TP/NC')],
    [<RegimeDot tone="unknown" />, text('Strip: no answer', 'Striscia: non risponde')],
    [<MarkGlyph mark="alarm" />, text('Strip: alarms at a PdS', 'Striscia: allarmi in un PdS')],
    [
      <path className="overview-train" d={trainArrow(0, 0, 'B')} />,
      text('Strip: a train', 'Striscia: un treno'),
    ],
    [note('2B', 'signal-name'), text('Name of a signal', 'Nome del segnale')],
    [note(say(DIAGRAM.circuit('A1'))), text('Track circuit', 'Circuito di binario')],
    [note(say(DIAGRAM.zone('2')), 'zone-name'), text('Zone that can be excluded', 'Zona escludibile')],
    [
      <g transform="translate(0 -3) scale(0.8)">
        <TrainGlyph number="2104" heading="B" />
        <FurtherOut width={48} />
      </g>,
      DIAGRAM.furtherOut,
    ],
  ];
}
