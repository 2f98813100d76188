import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { ACCESS_AREA, ACCESS_READERS, EXPORT_ROLES, readsPartOfAccess, type Actor } from '../protocol';
import { AccessDialog } from './access-dialog';
import { ExportDialog, type ExportFilters } from './export-dialog';
import { EXPORT_WORDS } from './words';

interface Props {
  token: string;
  actor: Actor;
  area: string;
  timezone: string;
  /** What the screen is filtered by, which the export starts from. */
  filters?: ExportFilters;
}

export function ExportButtons({ actor, area, filters, ...common }: Props): ReactNode {
  const say = useSay();
  const [open, setOpen] = useState<'export' | 'access' | 'access-export'>();
  const close = (): void => setOpen(undefined);
  return (
    <>
      {EXPORT_ROLES.some((role) => role === actor.role) && (
        <button type="button" onClick={() => setOpen('export')}>
          {say(EXPORT_WORDS.export)}
        </button>
      )}
      {ACCESS_READERS.some((role) => role === actor.role) && (
        <button type="button" onClick={() => setOpen('access')}>
          {say(EXPORT_WORDS.access)}
        </button>
      )}
      {open === 'export' && <ExportDialog {...common} area={area} initial={filters} onClose={close} />}
      {open === 'access' && (
        <AccessDialog
          {...common}
          onExport={readsPartOfAccess(actor) ? undefined : () => setOpen('access-export')}
          onClose={close}
        />
      )}
      {open === 'access-export' && (
        <ExportDialog {...common} area={ACCESS_AREA} onClose={() => setOpen('access')} />
      )}
    </>
  );
}
