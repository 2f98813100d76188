import type { KeyboardEvent } from 'react';

const STEPS: Record<string, { step: number; stationsOnly: boolean }> = {
  ArrowLeft: { step: -1, stationsOnly: false },
  ArrowRight: { step: 1, stationsOnly: false },
  ArrowUp: { step: -1, stationsOnly: true },
  ArrowDown: { step: 1, stationsOnly: true },
};

const isStation = (target: SVGElement): boolean => target.dataset.kind === 'station';

/** The diagram is one Tab stop, not hundreds: up and down go by PdS, left and right by element. */
export function moveFocus(event: KeyboardEvent<SVGSVGElement>): void {
  const move = STEPS[event.key];
  if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const targets = [...event.currentTarget.querySelectorAll('.place')].flatMap(targetsOf);
  if (move.step < 0) targets.reverse();
  const current = targets.findIndex((target) => target === event.target);
  const selected = current < 0 ? targets.find((target) => target.ariaPressed === 'true') : undefined;
  (selected ?? targets.slice(current + 1).find((target) => !move.stationsOnly || isStation(target)))?.focus();
}

/** The station's name, then its elements from side A to side B. */
function targetsOf(place: Element): SVGElement[] {
  return [...place.querySelectorAll<SVGElement>('.target')]
    .map((target) => {
      const { x, width } = target.getBoundingClientRect();
      return { target, order: isStation(target) ? -1 : Math.round(x + width / 2) };
    })
    .sort((first, second) => first.order - second.order)
    .map(({ target }) => target);
}
