import { useState, type ReactNode } from 'react';
import { Diagram } from '../diagram/diagram';
import { useSay } from '../language/language';
import { isTraining } from '../protocol';
import { showScreen } from '../replay/address';
import { Modal, ModalButtons } from '../shell/modal';
import { useSelectionKeys } from '../shell/use-selection-keys';
import { ZoomSwitch } from '../shell/zoom-switch';
import { usePart } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { FaultList } from './fault-list';
import { FaultMarks } from './fault-marks';
import { ForkButton } from './fork-button';
import { openCab } from './open-cab';
import { SelectionPane } from './selection-pane';
import { TraineeCommands } from './trainee-commands';
import { TrainingAreas, useTrainingAreas } from './training-areas';
import { TrainsToCome } from './trains-to-come';
import { Transport } from './transport';
import { useFaults } from './use-faults';
import { INSTRUCTOR } from './words';
import './instructor.css';

export function InstructorScreen(): ReactNode {
  const field = usePart(useWorkstation().link.description, (description) => description?.field);
  return field === 'external' ? <ExternalField /> : <Desk />;
}

function Desk(): ReactNode {
  const say = useSay();
  const { link } = useWorkstation();
  const faults = useFaults();
  const [zoom, setZoom] = useState(1);
  useSelectionKeys();
  return (
    <div className="instructor-desk">
      <FaultMarks faults={faults.value?.field ?? []}>
        <Diagram zoom={zoom} setZoom={setZoom} />
      </FaultMarks>
      <div className="desk-bar">
        <Transport />
        <div className="desk-tools">
          <ForkButton />
          <AreasButton />
          <button type="button" onClick={() => showScreen(link.area, 'exercises')}>
            {say(INSTRUCTOR.exercises)}
          </button>
          <button type="button" onClick={() => openCab(link.area, '')}>
            {say(INSTRUCTOR.cabs)}
          </button>
        </div>
        <ZoomSwitch zoom={zoom} setZoom={setZoom} />
      </div>
      <div className="desk-panes">
        <SelectionPane faults={faults} />
        <FaultList faults={faults} />
        <TrainsToCome faults={faults} />
        <TraineeCommands />
      </div>
    </div>
  );
}

function AreasButton(): ReactNode {
  const say = useSay();
  const { link } = useWorkstation();
  const { length } = useTrainingAreas();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {say(isTraining(link.area) ? INSTRUCTOR.areasAndLinks : INSTRUCTOR.areas)} ({length})
      </button>
      {isOpen && (
        <Modal title={say(INSTRUCTOR.areas)} className="areas-dialog" onClose={() => setOpen(false)}>
          <TrainingAreas />
          <ModalButtons onClose={() => setOpen(false)} />
        </Modal>
      )}
    </>
  );
}

function ExternalField(): ReactNode {
  const say = useSay();
  return (
    <div className="external-desk">
      <h2>{say(INSTRUCTOR.external)}</h2>
      <p>{say(INSTRUCTOR.externalWhy)}</p>
      <div>
        <ForkButton />
      </div>
      <h2>{say(INSTRUCTOR.areas)}</h2>
      <TrainingAreas />
    </div>
  );
}
