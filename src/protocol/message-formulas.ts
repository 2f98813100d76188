import type { Text } from './text';

/** The wording of the messages that have a form (Disp. 52/2001 All. 2). */
export const MESSAGE_FORMULAS = {
  'message.extent': { en: 'from km {from} to km {to}, {lines}', it: 'dal km {from} al km {to}, {lines}' },
  'message.odd-line': { en: 'on the odd line', it: 'sul binario dispari' },
  'message.even-line': { en: 'on the even line', it: 'sul binario pari' },
  'message.both-lines': { en: 'on both lines', it: 'su entrambi i binari' },
  'message.one-train': { en: 'train {train}', it: 'al treno {train}' },
  'message.every-train': { en: 'every train', it: 'a tutti i treni' },
  'message.whole-run': { en: 'for its whole run', it: "per l'intero percorso" },
  'message.from-place': { en: 'from {place} onwards', it: 'da {place} in poi' },

  'message.prescription': {
    en: 'Give {trains} this prescription: {text}',
    it: 'Praticate {trains} la seguente prescrizione: {text}',
  },
  'message.slowdown': {
    en: 'Prescribe to {trains} a sudden slowdown to {speed} km/h {extent}.',
    it: 'Prescrivete {trains} un rallentamento improvviso a {speed} km/h {extent}.',
  },
  'message.pantographs': {
    en: 'Prescribe to {trains} running with pantographs lowered {extent}.',
    it: "Prescrivete {trains} l'abbassamento degli archetti {extent}.",
  },
  'message.speed-limit': {
    en: 'Prescribe to {trains} a limit of {speed} km/h.',
    it: 'Prescrivete {trains} una limitazione di velocità a {speed} km/h.',
  },

  'message.extra-train': {
    en: 'On {date} extra train {train} runs: {calls}.',
    it: 'Il {date} si effettua il treno straordinario {train}: {calls}.',
  },
  'message.light-engine': {
    en: 'On {date} light engine {train} runs: {calls}.',
    it: 'Il {date} si effettua il treno O.L. {train}: {calls}.',
  },
  'message.supplementary-train': {
    en: 'On {date} train {train} runs as a supplementary to train {of}: {calls}.',
    it: 'Il {date} si effettua il treno {train}, supplementare del treno {of}: {calls}.',
  },
  'message.cancellation': {
    en: 'On {date} train {train} is cancelled {extent}.',
    it: 'Il {date} il treno {train} è soppresso {extent}.',
  },
  'message.merging': {
    en: 'On {date} train {train} is merged {extent} into train {into}, which makes its stops.',
    it: 'Il {date} il treno {train} è fuso {extent} con il treno {into}, che ne effettua le fermate.',
  },
  'message.substitution': {
    en: 'On {date} train {train} is replaced {extent} by train {by}: {calls}.',
    it: 'Il {date} il treno {train} è sostituito {extent} dal treno {by}: {calls}.',
  },
  'message.running-days': {
    en: 'From {from} to {until} train {train} runs on these days only: {days}.',
    it: 'Dal {from} al {until} il treno {train} circola nei soli giorni: {days}.',
  },
  'message.stock-use': {
    en: 'On {date} the stock of train {train} is not used as planned.',
    it: 'Il {date} il materiale del treno {train} ha diversa utilizzazione.',
  },
  'message.stock-kind': { en: 'It runs with {stock} stock.', it: 'Viaggia con materiale {stock}.' },
  'message.stock-forms': {
    en: 'It goes on to form train {forms}.',
    it: 'Prosegue a formare il treno {forms}.',
  },
  'message.added-stop': {
    en: 'On {date} train {train} makes an extra stop at {place}. Give it the prescription.',
    it: 'Il {date} il treno {train} effettua fermata straordinaria a {place}. Praticategli la prescrizione.',
  },
  'message.dropped-stop': {
    en: 'On {date} train {train} does not stop at {place}. Give it the prescription.',
    it: 'Il {date} è soppressa la fermata del treno {train} a {place}. Praticategli la prescrizione.',
  },

  'message.succession': { en: 'The train describer has failed.', it: 'Il train describer è guasto.' },
  'message.outside': { en: 'the neighbouring area', it: 'area limitrofa' },
  'message.arrivals': {
    en: 'Trains will arrive from {neighbour} in this order: {trains}.',
    it: "Lato {neighbour}, i treni giungeranno nell'ordine: {trains}.",
  },
  'message.departures': {
    en: 'Send trains towards {neighbour} in this order: {trains}.',
    it: "Lato {neighbour}, inoltrate i treni nell'ordine: {trains}.",
  },
  'message.implicit-consent': {
    en: 'This stands as my consent to each.',
    it: "La presente vale come benestare all'immissione.",
  },
  'message.single-consents': {
    en: 'Wait for my consent to each.',
    it: 'Attendete il mio consenso per ciascuno.',
  },
} satisfies Record<string, Text>;
