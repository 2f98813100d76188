import { text } from '../language/text';

export const LINE_WORDS = {
  title: text('Command line', 'Riga di comando'),
  placeholder: text('Type a command or a place', 'Scrivi un comando o una località'),
  suggestions: text('Completions', 'Completamenti'),
  go: text('Go to a PdS or a train', 'Vai a un PdS o a un treno'),
  nowhere: (name: string) =>
    text(`there is no PdS or train "${name}"`, `non esiste un PdS o un treno "${name}"`),
  whereTo: text('name a PdS or a train', 'indicare un PdS o un treno'),
  enterGoes: (name: string) => text(`Enter shows ${name}`, `Invio mostra ${name}`),
  enterGives: text('Possible now: Enter gives it', 'Ora è possibile: Invio lo impartisce'),
  enterAsks: text(
    'Possible now: Enter asks you to confirm it',
    'Ora è possibile: Invio ne chiede la conferma',
  ),
  keys: text(
    'Tab completes · ↑ earlier commands · Esc leaves',
    'Tab completa · ↑ comandi precedenti · Esc esce',
  ),
};
