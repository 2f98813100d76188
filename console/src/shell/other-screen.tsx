import type { ReactNode } from 'react';
import { CommandLine } from '../command-line/command-line';
import { BesideMessages } from '../messages/beside-messages';
import { MessageBar } from '../messages/message-bar';
import { LatestOutcome } from '../panel/outcomes';
import { Boundary } from './boundary';
import { Commanding } from './commanding';
import type { Screen } from './screens';

/** Away from the line, messages still arrive and ring, and commands are confirmed and answered. */
export function OtherScreen({ screen: { id, View } }: { screen: Screen }): ReactNode {
  return (
    <main className="workspace">
      <BesideMessages>
        <div className="other-screen">
          <Boundary key={id}>
            <View />
          </Boundary>
        </div>
      </BesideMessages>
      <div className="prompt-bar">
        <CommandLine />
        <LatestOutcome />
        <MessageBar />
      </div>
      <Commanding />
    </main>
  );
}
