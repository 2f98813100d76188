import type { ReactNode } from 'react';

interface Props {
  label: string;
  /** In place of the label, which then only names it. */
  heading?: string;
  tools?: ReactNode;
  children: ReactNode;
}

export function Pane({ label, heading, tools, children }: Props): ReactNode {
  return (
    <section className="pane" aria-label={label}>
      <header>
        <h2 className={heading === undefined ? undefined : 'selected'}>{heading ?? label}</h2>
        {tools}
      </header>
      <div className="pane-body" tabIndex={0}>
        {children}
      </div>
    </section>
  );
}
