import { useId, type ReactNode } from 'react';
import { useModal } from '../state/use-modal';
import './exports.css';

interface Props {
  title: string;
  className: string;
  onClose: () => void;
  children: ReactNode;
}

/** Keys pressed in it stay in it, so that typing a train's number does not drive the replay behind. */
export function Modal({ title, className, onClose, children }: Props): ReactNode {
  const dialog = useModal();
  const titleId = useId();
  return (
    <dialog
      ref={dialog}
      className={`record-dialog ${className}`}
      aria-labelledby={titleId}
      onKeyDown={(event) => event.stopPropagation()}
      onCancel={onClose}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>
  );
}
