import { useMemo, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { Outcomes } from '../panel/outcomes';
import { CommandDesk } from '../state/command-desk';
import { useWorkstation, WorkstationContext } from '../state/workstation';
import { TrainExchange } from '../trains/train-exchange';
import type { CabLink } from './cab-link';
import { CAB } from './words';

interface Props {
  cab: CabLink;
  train: string;
  isDriving: boolean;
}

/** Whoever has the cab speaks as the train's driver, and anyone else only listens. */
export function Radio({ cab, train, isDriving }: Props): ReactNode {
  const say = useSay();
  const own = useWorkstation();
  const [desk] = useState(
    () =>
      new CommandDesk(
        (command) => cab.call(command),
        () => own.link.clockMs.get() ?? Date.now(),
      ),
  );
  const workstation = useMemo(
    () => ({
      ...own,
      desk,
      forewarning: undefined,
      actor: { ...own.actor, role: isDriving ? ('driver' as const) : ('instructor' as const) },
      commands: own.catalogue.commands.filter(({ roles }) => isDriving && roles.includes('driver')),
    }),
    [own, desk, isDriving],
  );
  return (
    <WorkstationContext value={workstation}>
      <section className="pane radio" aria-label={say(CAB.radio)}>
        <header>
          <h2>{say(CAB.radio)}</h2>
        </header>
        <TrainExchange train={train} />
      </section>
      <Outcomes />
    </WorkstationContext>
  );
}
