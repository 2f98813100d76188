import { useId, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { useModal } from '../state/use-modal';
import './modal.css';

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
      className={`modal ${className}`}
      aria-labelledby={titleId}
      onKeyDown={(event) => event.stopPropagation()}
      onCancel={onClose}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>
  );
}

/** The row at its foot. With `onClose`, it ends in Close. */
export function ModalButtons({
  onClose,
  children,
}: {
  onClose?: () => void;
  children?: ReactNode;
}): ReactNode {
  const say = useSay();
  return (
    <div className="modal-buttons">
      {children}
      {onClose && (
        <button type="button" onClick={onClose}>
          {say(WORDS.close)}
        </button>
      )}
    </div>
  );
}
