import type { Element, Station } from '../line/model';
import { describeRequest, type MaintenanceKind } from '../protocol/maintenance';
import { formatList } from '../protocol/orders';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forStation, type Feature } from '../rules/feature';
import { station, word, type AtStation } from '../rules/params';
import { slot, type AreaState } from '../rules/state';

const requests = slot<Station, readonly string[] | undefined>('maintenance-requests', undefined);

export function requestName(kind: MaintenanceKind, { name }: Element): string {
  return `${kind}.${name}`;
}

/** A second train that finds the same fault adds nothing. */
export function requestMaintenance(state: AreaState, kind: MaintenanceKind, element: Element): void {
  const [open = [], name] = [requests.get(state, element.station), requestName(kind, element)];
  if (!open.includes(name)) requests.set(state, element.station, [...open, name]);
}

const isOpen = condition<AtStation & { request: string }>(
  'no-such-request',
  'IEAT 26.8',
  ({ state, station, request }) =>
    !requests.get(state, station)?.includes(request) && {
      en: `${station.code} has no open maintenance request "${request}".`,
      it: `A ${station.code} non è aperta la richiesta di intervento "${request}".`,
    },
);

export const closeRequest = command({
  type: 'maintenance.close',
  title: { en: 'Declare it repaired', it: 'Avviso di avvenuta riparazione' },
  clause: 'IEAT 26.8',
  roles: ['maintainer'],
  params: { station, request: word({ en: 'request', it: 'richiesta' }) },
  requires: [isOpen],
  effect: ({ state, station, request }) => {
    const left = requests.get(state, station)?.filter((name) => name !== request);
    requests.set(state, station, left?.length ? left : undefined);
  },
  notice: ({ station, request }) => ({
    en: `${describeRequest(request).en}, ${station.name}: working again.`,
    it: `${describeRequest(request).it}, ${station.name}: di nuovo efficiente.`,
  }),
});

export const maintenanceFeature: Feature = {
  commands: [closeRequest],
  controls: (at) => [forStation(at, 'maintenance', (state) => formatList(requests.get(state, at) ?? []))],
};
