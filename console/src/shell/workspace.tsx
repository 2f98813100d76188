import { useState, type ReactNode } from 'react';
import { Diagram } from '../diagram/diagram';
import { BesideMessages } from '../messages/beside-messages';
import { Dock } from '../panel/dock';
import { Commanding } from './commanding';
import { PromptBar } from './prompt-bar';
import { useSelectionKeys } from './use-selection-keys';

export function Workspace(): ReactNode {
  const [zoom, setZoom] = useState(1);
  useSelectionKeys();
  return (
    <main className="workspace">
      <BesideMessages>
        <Diagram zoom={zoom} setZoom={setZoom} />
      </BesideMessages>
      <PromptBar zoom={zoom} setZoom={setZoom} />
      <Dock />
      <Commanding />
    </main>
  );
}
