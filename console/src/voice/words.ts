import { text } from '../language/text';
import { MAX_AUDIO_MEBIBYTES, type Text } from '../protocol';

export const VOICE = {
  title: text('Voice recordings', 'Registrazioni vocali'),
  counted: (count: number): Text => text(`Voice recordings: ${count}`, `Registrazioni vocali: ${count}`),
  listen: text('Listen', 'Ascolta'),
  record: text('Record audio', 'Registra audio'),
  recording: text('Recording', 'Registrazione in corso'),
  stop: text('Stop and attach', 'Ferma e allega'),
  discard: text('Discard', 'Scarta'),
  upload: text('Attach an audio file…', 'Allega un file audio…'),
  sending: text('Sending the recording…', 'Invio della registrazione…'),
  notAttached: text('The recording was not attached.', 'La registrazione non è stata allegata.'),
  sendAgain: text('Send again', 'Invia di nuovo'),
  save: text('Save as a file', 'Salva come file'),
  retry: text('Try again', 'Riprova'),
  unreachable: text('The server cannot be reached.', 'Il server non è raggiungibile.'),
  tooLarge: text(
    `A recording can be ${MAX_AUDIO_MEBIBYTES} MiB at most.`,
    `Una registrazione non può superare ${MAX_AUDIO_MEBIBYTES} MiB.`,
  ),
  unplayable: text('This browser cannot play it.', 'Questo browser non può riprodurla.'),
  insecure: text(
    'The browser allows the microphone only over HTTPS or on localhost. You can attach a file.',
    'Il browser consente il microfono solo su HTTPS o su localhost. È possibile allegare un file.',
  ),
  unsupported: text(
    'This browser cannot record. You can attach a file.',
    'Questo browser non può registrare. È possibile allegare un file.',
  ),
  denied: text(
    "The microphone is not allowed. Allow it in the browser's settings for this site.",
    'Il microfono non è consentito. Consentirlo nelle impostazioni del browser per questo sito.',
  ),
  noMicrophone: text('No microphone was found.', 'Nessun microfono trovato.'),
  microphoneBusy: text(
    'The microphone cannot be opened. Another program may be using it.',
    'Impossibile aprire il microfono. Forse lo sta usando un altro programma.',
  ),
};
