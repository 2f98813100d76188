import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Actor } from '../protocol';
import type { AreaSource } from '../state/area-source';
import { usePart } from '../state/observable';
import { ProofDialog } from './proof-dialog';
import './proof.css';
import { PROOF_WORDS } from './words';

/** Everyone sees the alarm; an auditor or an admin can also look into it. */
export function RecordStatus({ actor, link }: { actor: Actor; link: AreaSource }): ReactNode {
  const say = useSay();
  const [isOpen, setOpen] = useState(false);
  const isDamaged = usePart(link.controls.of('centre'), (controls) => controls.read('record') === 'damaged');
  return (
    <>
      {isDamaged && (
        <strong className="record-alarm" role="alert" title={say(PROOF_WORDS.advice)}>
          {say(PROOF_WORDS.alarm)}
        </strong>
      )}
      {(actor.role === 'auditor' || actor.role === 'admin') && (
        <button type="button" onClick={() => setOpen(true)}>
          {say(PROOF_WORDS.open)}
        </button>
      )}
      {isOpen && <ProofDialog link={link} onClose={() => setOpen(false)} />}
    </>
  );
}
