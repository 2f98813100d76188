import { text } from '../language/text';
import type { CabView, Text } from '../protocol';

/** Near enough to a signal to be standing at it. */
const AT_SIGNAL_METRES = 400;

const ADVICE = {
  vigilante: text('Vigilante! Press V.', 'Vigilante! Premi V.'),
  isolate: text('At a stand, isolate the SSB and report it.', 'A treno fermo, isola il SSB e comunicalo.'),
  rearm: text('Rearm the brake with RF.', 'Riarma il freno con RF.'),
  braking: text('The SSB has applied the emergency brake.', "Il SSB ha comandato la frenatura d'urgenza."),
  call: text(
    'Call on the radio. Once you are authorised, read back and press RIC.',
    "Chiama via radio. Avuta l'autorizzazione, ripeti la prescrizione e premi RIC.",
  ),
  acknowledge: text('Acknowledge the message with RIC.', 'Riconosci il messaggio con RIC.'),
  slowDown: text('Too fast: traction is cut. Brake.', 'Velocità eccessiva: trazione tagliata. Frena.'),
  pass: text(
    'You may pass the signal: press SR within the 12 s before it, at 30 km/h at most.',
    'Puoi superare il segnale: premi SR nei 12 s che lo precedono, al massimo a 30 km/h.',
  ),
  wait: text(
    'The signal is at stop. Wait, or ask for Supero Rosso on the radio.',
    'Il segnale è a via impedita. Attendi, o chiedi via radio il Supero Rosso.',
  ),
};

export interface Advice {
  readonly words: Text;
  readonly isUrgent: boolean;
}

/** What a trainee should do next. `superoRosso` is that control of the train. */
export function adviceFor(view: CabView, superoRosso: string): Advice | undefined {
  const urgent = urgentAdvice(view);
  if (urgent) return { words: urgent, isUrgent: true };
  const words = calmAdvice(view, superoRosso);
  return words && { words, isUrgent: false };
}

function urgentAdvice({ lamps, braking, brakeCause }: CabView): Text | undefined {
  if (brakeCause === 'ssb-failure') return ADVICE.isolate;
  if (lamps.RF) return ADVICE.rearm;
  if (braking === 'emergency') return ADVICE.braking;
  if (lamps.vigilante) return ADVICE.vigilante;
  return braking === 'warning' ? ADVICE.slowDown : undefined;
}

function calmAdvice(view: CabView, superoRosso: string): Text | undefined {
  const { lamps, error, signals, speedKmh, leavesAt } = view;
  const owesCall = ['37', '39', '44', 'lost-pi', 'trip'].includes(error ?? '');
  if (lamps.RIC) return owesCall ? ADVICE.call : ADVICE.acknowledge;
  const [next] = signals;
  if (next?.aspect !== 'red' || next.metres > AT_SIGNAL_METRES) return undefined;
  if (superoRosso === 'granted' || superoRosso === 'implicit') return ADVICE.pass;
  return speedKmh === 0 && leavesAt === null && superoRosso === 'none' ? ADVICE.wait : undefined;
}
