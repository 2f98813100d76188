import type { ReactNode } from 'react';
import { Boundary } from '../shell/boundary';
import { usePart } from '../state/observable';
import { MessagePanel } from './message-panel';
import { useOffice } from './use-office';
import './messages.css';
import './sheet.css';
import './form/form.css';

/** The diagram, which is laid out again in what room the messages leave it and is never covered. */
export function BesideMessages({ children }: { children: ReactNode }): ReactNode {
  const isOpen = usePart(useOffice().view, (view) => view.isOpen);
  return (
    <div className="beside-messages">
      <Boundary>{children}</Boundary>
      {isOpen && (
        <Boundary>
          <MessagePanel />
        </Boundary>
      )}
    </div>
  );
}
