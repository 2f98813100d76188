import { text } from '../language/text';
import type { Text } from '../protocol';

export const SHELL = {
  training: text('TRAINING', 'ADDESTRAMENTO'),
  trainingFrom: (area: string) => text(`Training on ${area}`, `Addestramento su ${area}`),
  otherAreas: text('Areas open to you', 'Aree a te accessibili'),
  areaClosed: (name: string) => text(`The area ${name} has been closed.`, `L'area ${name} è stata chiusa.`),
  areaUnknown: (area: string) =>
    text(
      `There is no area ${area} on this server, or it is outside your jurisdiction.`,
      `L'area ${area} non esiste su questo server, o è fuori dalla tua giurisdizione.`,
    ),
} satisfies Record<string, Text | ((value: never) => Text)>;
