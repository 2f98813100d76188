import type { ReactNode } from 'react';
import { WORDS } from '../language/words';
import { maintenanceOffers } from '../offers/offers';
import { describeRequest } from '../protocol';
import { useScene, useWorkstation } from '../state/workstation';
import { AttentionRow } from './attention-row';

export function MaintenanceRow({ station, request }: { station: string; request: string }): ReactNode {
  const { selector } = useWorkstation();
  const scene = useScene(station);
  return (
    <AttentionRow
      tone="repair"
      about={scene.station.name}
      wording={describeRequest(request)}
      state={WORDS.repairs}
      offers={maintenanceOffers(request, scene)}
      show={() => selector.inspect({ kind: 'station', station, name: station })}
    />
  );
}
