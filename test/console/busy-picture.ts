// More than a railway ever shows at once: the server's answers are changed on their way to the page.
import type { Page } from 'playwright-core';
import type { Controls } from '../../src/protocol/controls';
import type { LineLayout } from '../../src/protocol/layout';
import type { Forecast } from '../../src/protocol/resources';

const FIRST_TRAIN = 88_001;
const MOST_TRAINS = 600;

const BUSY: Readonly<Record<string, string>> = {
  'regime-next': 'AutA/J',
  'regime-consent': 'SPT',
  'hand-operation': 'on',
  'auto-routing': 'off',
  letter: 'P-flashing',
  'c-light': 'on',
  inhibition: 'on',
  consent: 'requested',
  'manual-locking': 'flashing',
  'branch-inhibition': 'on',
  point: 'unknown',
  crossing: 'unknown',
  unmanaged: '1B',
};

/** A late train on every circuit, every flag and light, and a slowdown on each stretch. */
function crowded(controls: Controls, { stations }: LineLayout): Controls {
  const busy = { ...controls };
  let train = FIRST_TRAIN;
  for (const key of Object.keys(controls)) {
    const [owner, kind = ''] = key.split('/');
    if (owner === 'centre') continue;
    busy[key] = key.endsWith('/alarm/power') ? 'raised' : (BUSY[kind] ?? controls[key]!);
    if (kind !== 'train') continue;
    busy[key] = String(train++);
    if (train % 3 === 0) busy[`train/${busy[key]}/routed-by`] = 'dco';
  }
  const slowdowns = stations.slice(1).map(({ km }, index) => {
    const middle = (km + stations[index]!.km) / 2;
    return {
      id: `${index}`,
      fromKm: middle - 0.2,
      toKm: middle + 0.2,
      speedKmh: 100,
      starts: 0,
      inForce: true,
    };
  });
  return { ...busy, 'centre/slowdowns': JSON.stringify(slowdowns) };
}

function lateForecast(): Forecast {
  const [due, expected] = ['2026-05-13T08:00:00Z', '2026-05-13T10:05:00Z'];
  const calls = [
    { place: '', planned: { arrival: due, departure: due }, arrival: expected, departure: expected },
  ];
  const numbers = Array.from({ length: MOST_TRAINS }, (_, index) => String(FIRST_TRAIN + index));
  return { trains: numbers.map((number) => ({ number, ceiling: null, undetermined: false, calls })) };
}

/** From its next load on, the page shows whatever `layout` gives as busy, and anything else as it is. */
export async function crowd(page: Page, layout: () => LineLayout | undefined): Promise<void> {
  await page.route('**/forecast', (route) => route.fulfill({ json: lateForecast() }));
  await page.routeWebSocket(/socket\.io/, (socket) => {
    socket.connectToServer().onMessage((message) => {
      const [, head, body] = /^(43\d+)(\[\{"seq".*"controls".*)$/s.exec(String(message)) ?? [];
      const busy = layout();
      if (!head || !body || !busy) return socket.send(message);
      const [answer] = JSON.parse(body) as [{ controls: Controls }];
      socket.send(head + JSON.stringify([{ ...answer, controls: crowded(answer.controls, busy) }]));
    });
  });
}

/** Labels and lamps that lie over one another, and labels that the edge of their drawing cuts. */
export function clashes(page: Page): Promise<string[]> {
  return page.locator('.diagram-frame').evaluate((frame) =>
    [...frame.querySelectorAll('svg')].flatMap((svg) => {
      const edge = svg.getBoundingClientRect();
      const marks = [...svg.querySelectorAll('text:not(.light *), .lamp, .face, .train-mark')]
        .map((mark) => {
          const { left, right, top, bottom, height } = mark.getBoundingClientRect();
          // The box of a line of text is taller than its letters.
          const leading = mark.matches('text') ? 0.12 * height : 0;
          const name = `${mark.textContent || mark.getAttribute('class')} (${mark.closest('[aria-label]')?.ariaLabel?.split(':')[0]})`;
          return { name, left, right, top: top + leading, bottom: bottom - leading };
        })
        .filter(({ left, right }) => left < right);
      return marks.flatMap((a, index) => [
        ...(a.left < edge.left || a.right > edge.right || a.top < edge.top || a.bottom > edge.bottom
          ? [`${a.name} is cut`]
          : []),
        ...marks
          .slice(0, index)
          .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          .map((b) => `${a.name} meets ${b.name}`),
      ]);
    }),
  );
}
