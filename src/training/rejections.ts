import { HttpStatus } from '@nestjs/common';
import { reject, type Rejection } from '../platform/http';

export function notTraining(area: string): Rejection {
  return reject(HttpStatus.CONFLICT, 'refused', 'not-a-training-area', {
    en: `${area} is not a training area, and cannot be closed.`,
    it: `${area} non è un'area di addestramento e non può essere chiusa.`,
  });
}

export function tooManyTrainingAreas(most: number): Rejection {
  return reject(HttpStatus.CONFLICT, 'refused', 'too-many-training-areas', {
    en: `${most} training areas are open, which is the most. Close one first.`,
    it: `Sono aperte ${most} aree di addestramento, il massimo consentito. Occorre chiuderne una.`,
  });
}
