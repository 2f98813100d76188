import { useEffect, useId, useRef, type ReactNode } from 'react';
import './exports.css';

interface Props {
  title: string;
  className: string;
  onClose: () => void;
  children: ReactNode;
}

/** Keys pressed in it stay in it, so that typing a train's number does not drive the replay behind. */
export function Modal({ title, className, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    const element = dialog.current;
    element?.showModal();
    return () => {
      element?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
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
