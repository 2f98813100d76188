import { TRAIN_KINDS } from '../language/terms';
import { joined, text } from '../language/text';
import type { LineIndex } from '../line/line-index';
import type { RunningChange, Text } from '../protocol';
import { dayText, WEEKDAY_NAMES } from './words';

function timeOfDay(seconds: number): string {
  const minutes = ((Math.floor(seconds / 60) % 1440) + 1440) % 1440;
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

export function changeText(change: RunningChange, { placeName }: LineIndex): Text {
  switch (change.change) {
    case 'runs': {
      const { calls, kind } = change.path;
      const way = calls
        .map(({ place, departureSeconds }) => `${placeName(place)} ${timeOfDay(departureSeconds)}`)
        .join(', ');
      return text(`Runs (${TRAIN_KINDS[kind].en}): ${way}`, `Circola (${TRAIN_KINDS[kind].it}): ${way}`);
    }
    case 'cancelled':
      return change.place === undefined
        ? text('Cancelled', 'Soppresso')
        : text(`Ends at ${placeName(change.place)}`, `Termina a ${placeName(change.place)}`);
    case 'stops': {
      const stop = `${placeName(change.place)}, ${Math.round(change.dwellSeconds / 60)} min`;
      return text(`Stops at ${stop}`, `Ferma a ${stop}`);
    }
    case 'passes':
      return text(`Does not stop at ${placeName(change.place)}`, `Non ferma a ${placeName(change.place)}`);
    case 'stock':
      return joined([text('Stock', 'Materiale'), TRAIN_KINDS[change.kind]], ': ');
    case 'formed':
      return text(`Formed of the stock of train ${change.of}`, `Con il materiale del treno ${change.of}`);
  }
}

export function daysText({ from, until, weekdays }: RunningChange['days']): Text {
  const period = text(from === until ? dayText(from) : `${dayText(from)} – ${dayText(until)}`);
  return joined([period, ...(weekdays ?? []).map((day) => WEEKDAY_NAMES[day])], ' ');
}
