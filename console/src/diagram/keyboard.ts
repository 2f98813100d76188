import type { KeyboardEvent } from 'react';
import { meet, type Position } from './geometry/measures';

const STEPS: Record<string, { step: number; stationsOnly: boolean }> = {
  ArrowLeft: { step: -1, stationsOnly: false },
  ArrowRight: { step: 1, stationsOnly: false },
  ArrowUp: { step: -1, stationsOnly: true },
  ArrowDown: { step: 1, stationsOnly: true },
};

/** In windows. No sheet is a thousand of them long. */
const PAGES: Record<string, Position> = {
  PageUp: { x: 0, y: -0.85 },
  PageDown: { x: 0, y: 0.85 },
  Home: { x: -1000, y: -1000 },
  End: { x: 1000, y: 1000 },
};
const NUDGES: Record<string, Position> = {
  ArrowLeft: { x: -0.2, y: 0 },
  ArrowRight: { x: 0.2, y: 0 },
  ArrowUp: { x: 0, y: -0.2 },
  ArrowDown: { x: 0, y: 0.2 },
};

export function isPlain({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return !altKey && !ctrlKey && !metaKey;
}

export function panOf(event: KeyboardEvent): Position | undefined {
  return isPlain(event) ? (event.shiftKey ? NUDGES : PAGES)[event.key] : undefined;
}

const isStation = (target: SVGElement): boolean => target.dataset.kind === 'station';

/** The diagram is one Tab stop, not hundreds: up and down go by PdS, left and right by element. */
export function moveFocus(event: KeyboardEvent): void {
  const move = STEPS[event.key];
  if (!move || !isPlain(event) || event.defaultPrevented) return;
  event.preventDefault();
  const targets = [...event.currentTarget.querySelectorAll('.place')].flatMap(targetsOf);
  if (move.step < 0) targets.reverse();
  const current = targets.findIndex((target) => target === event.target);
  const selected = current < 0 ? targets.find((target) => target.ariaPressed === 'true') : undefined;
  const onward = current < 0 ? targets.filter(inSightOf(event.currentTarget)) : targets.slice(current + 1);
  (selected ?? onward.find((target) => !move.stationsOnly || isStation(target)))?.focus();
}

function inSightOf(sheet: Element): (target: Element) => boolean {
  const frame = (sheet.parentElement ?? sheet).getBoundingClientRect();
  return (target) => meet(target.getBoundingClientRect(), frame);
}

/** The station's name, then its elements from side A to side B. */
function targetsOf(place: Element): SVGElement[] {
  return [...place.querySelectorAll<SVGElement>('.target')]
    .map((target) => {
      const { x, width } = target.getBoundingClientRect();
      return { target, order: isStation(target) ? Number.MIN_SAFE_INTEGER : Math.round(x + width / 2) };
    })
    .sort((first, second) => first.order - second.order)
    .map(({ target }) => target);
}
